fragment: reported-on-ats_maintenance
args: [row, site, equipment, discipline]
expect:
  - id: ats-maintenance
    row: $row
    discipline: signalling
    text: {en: The ATS maintenance desk reports the fault, zh: ATS 维护台报出该故障}
    point: systems.${site}_alarm
    args: {desk: ats_maintenance, equipment: $equipment}
    becomes: true
    within: $equipment_alarm_time
