# Rows 1 to 3.
fragment: wash-plant-ready
steps:
  - action: {en: Look at the wash plant, zh: 查看洗车机}
    expect:
      - id: healthy
        row: 1
        text: {en: The plant is in working order, zh: 洗车机状态正常}
        point: wash.healthy
        is: true
      - id: automatic
        row: 2
        text: {en: Its mode switch is at automatic, zh: 模式开关置自动}
        point: wash.mode_switch
        is: auto
      - id: ready
        row: 3
        text: {en: The depot ATS shows it ready, zh: 车场 ATS 显示就绪}
        point: signalling.wash_ready
        is: true
