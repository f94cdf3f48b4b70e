fragment: emptied-and-withdrawn
args: [row]
steps:
  - action: {en: The train stands at the platform, zh: 列车停在站台}
    expect:
      - id: withdrawn
        row: $row
        discipline: operations
        text: {en: Staff empty it and take it out of service, zh: 人员完成清客，列车退出运营}
