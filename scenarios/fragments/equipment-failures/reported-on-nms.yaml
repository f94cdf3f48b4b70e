fragment: reported-on-nms
args: [row, site, equipment, discipline]
expect:
  - id: nms
    row: $row
    discipline: $discipline
    text: {en: The subsystem's network manager reports the fault, zh: 本系统网管报出该故障}
    point: systems.${site}_alarm
    args: {desk: nms, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
