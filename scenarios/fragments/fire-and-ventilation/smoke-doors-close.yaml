fragment: smoke-doors-close
args: [row]
steps:
  - action: {en: Close the smoke doors from the IBP, zh: 在 IBP 盘上关闭排烟门}
    do: {command: psd.close_smoke_doors}
    expect:
      - id: smoke-doors-closed
        row: $row
        text: {en: They close and lock, zh: 排烟门关好}
        point: psd.smoke_doors_closed
        becomes: true
        within: $door_time
