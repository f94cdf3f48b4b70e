fragment: fire-panel-reset
args: [row]
steps:
  - action: {en: "With the fire out, reset the FAS panel", zh: 火灭后复位 FAS 主机}
    do: {command: iscs.reset_fire_panel}
    expect:
      - id: panel-reset
        row: $row
        text: {en: It returns to normal and stays so, zh: 主机恢复正常并保持}
        point: iscs.fire_panel_normal
        becomes: true
        within: $fire_alarm_time
        for: $watch_time
