fragment: fire-mode-runs
args: [row, mode]
expect:
  - id: air-mode
    row: $row
    text: {en: The IBP shows the fire mode for that area, zh: IBP 盘显示该区域的火灾模式}
    point: iscs.station_air_mode
    becomes: $mode
    within: $plant_time
  - id: fans
    row: $row
    text: {en: The smoke extract fans start, zh: 排烟风机启动}
    point: iscs.station_fans_running
    args: {fans: smoke_extract}
    becomes: true
    within: $plant_time
