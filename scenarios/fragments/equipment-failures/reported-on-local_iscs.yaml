fragment: reported-on-local_iscs
args: [row, site, equipment, discipline]
expect:
  - id: local-iscs
    row: $row
    discipline: iscs
    text: {en: The station or depot ISCS reports the fault, zh: 车站或车场 ISCS 报出该故障}
    point: systems.${site}_alarm
    args: {desk: local_iscs, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
