fragment: reported-on-radio_console
args: [row, site, equipment, discipline]
expect:
  - id: radio-console
    row: $row
    discipline: telecom
    text: {en: The radio console reports the fault, zh: 无线调度台报出该故障}
    point: systems.${site}_alarm
    args: {desk: radio_console, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
