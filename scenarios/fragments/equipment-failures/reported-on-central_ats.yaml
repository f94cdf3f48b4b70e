fragment: reported-on-central_ats
args: [row, site, equipment, discipline]
expect:
  - id: central-ats
    row: $row
    discipline: signalling
    text: {en: The central ATS reports the fault, zh: 中央 ATS 报出该故障}
    point: systems.${site}_alarm
    args: {desk: central_ats, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
