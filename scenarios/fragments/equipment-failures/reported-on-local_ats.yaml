fragment: reported-on-local_ats
args: [row, site, equipment, discipline]
expect:
  - id: local-ats
    row: $row
    discipline: signalling
    text: {en: The station or depot ATS reports the fault, zh: 车站或车场 ATS 报出该故障}
    point: systems.${site}_alarm
    args: {desk: local_ats, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
