fragment: air-mode-reset
args: [row]
steps:
  - action: {en: Reset the ventilation on the IBP, zh: 在 IBP 盘上复位环控}
    do: {command: iscs.reset_station_air_mode}
    expect:
      - id: air-reset
        row: $row
        text: {en: The fire mode ends and the smoke extract fans stop, zh: 退出火灾模式，排烟风机停止}
        all:
          - {point: iscs.station_air_mode, becomes: normal}
          - {point: iscs.station_fans_running, args: {fans: smoke_extract}, becomes: false}
        within: $plant_time
