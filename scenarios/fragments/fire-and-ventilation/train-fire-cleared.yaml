# Rows 1 to 4, after the check `closed`.
fragment: train-fire-cleared
expect:
  - {use: departs, with: {id: leaves, row: 1, after: closed}}
  - id: ats-clear
    row: 2
    text: {en: The alarm leaves the ATS, zh: ATS 报警消除}
    point: signalling.train_alarm
    args: {alarm: train_fire}
    becomes: false
    within: $alarm_time
  - id: air-on
    row: 3
    text: {en: The air conditioning runs again, zh: 空调重新运行}
    point: vehicle.air_conditioning_on
    becomes: true
    within: $response_time
  - id: iscs-clear
    row: 4
    text: {en: The alarm leaves the ISCS, zh: ISCS 报警消除}
    point: iscs.train_alarm
    args: {alarm: train_fire}
    becomes: false
    within: $alarm_time
