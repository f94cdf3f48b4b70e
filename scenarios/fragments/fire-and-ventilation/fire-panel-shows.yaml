fragment: fire-panel-shows
args: [row, area]
expect:
  - id: panel
    row: $row
    text: {en: The FAS panel shows the fire in that area, zh: FAS 主机报该区域火警}
    point: iscs.fire_panel_alarm
    args: {area: $area}
    becomes: true
    within: $fire_alarm_time
