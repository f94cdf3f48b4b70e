# Rows 1 and 2.
fragment: release-alarms-clear
expect:
  - id: iscs-clear
    row: 1
    text: {en: The alarm leaves the ISCS, zh: ISCS 报警消除}
    point: iscs.train_alarm
    args: {alarm: door_release}
    becomes: false
    within: $alarm_time
  - id: ats-clear
    row: 2
    text: {en: The alarm leaves the ATS, zh: ATS 报警消除}
    point: signalling.train_alarm
    args: {alarm: door_release}
    becomes: false
    within: $alarm_time
