fragment: reported-on-central_iscs
args: [row, site, equipment, discipline]
expect:
  - id: central-iscs
    row: $row
    discipline: iscs
    text: {en: The central ISCS reports the fault, zh: 中央 ISCS 报出该故障}
    point: systems.${site}_alarm
    args: {desk: central_iscs, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
