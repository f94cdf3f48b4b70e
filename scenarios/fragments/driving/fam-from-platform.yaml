fragment: fam-from-platform
args: [row]
steps:
  - {use: back-to-fam, with: {row: $row}}
  - action: {en: The train takes up its service, zh: 列车恢复运营}
    expect:
      - {use: moves-off, with: {id: in-service, row: $row}}
