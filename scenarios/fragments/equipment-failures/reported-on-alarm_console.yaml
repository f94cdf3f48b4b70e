fragment: reported-on-alarm_console
args: [row, site, equipment, discipline]
expect:
  - id: alarm-console
    row: $row
    discipline: telecom
    text: {en: The telecom alarm console reports the fault, zh: 集中告警终端报出该故障}
    point: systems.${site}_alarm
    args: {desk: alarm_console, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
