fragment: smoke-doors-open
args: [row]
steps:
  - action: {en: Open the smoke doors from the IBP, zh: 在 IBP 盘上打开排烟门}
    do: {command: psd.open_smoke_doors}
    expect:
      - id: smoke-doors-open
        row: $row
        text: {en: They open, zh: 排烟门开启}
        point: psd.smoke_doors_open
        becomes: true
        within: $door_time
