# Rows 1 and 2.
fragment: release-on-ats
expect:
  - id: ats-alarm
    row: 1
    text: {en: The central ATS reports the release, zh: 中央 ATS 报紧急解锁}
    point: signalling.train_alarm
    args: {alarm: door_release}
    becomes: true
    within: $alarm_time
  - id: ats-door
    row: 2
    text: {en: "This train's details list door $door, and no other", zh: 该车明细中仅 $door 号门报警}
    all:
      - {point: signalling.door_alarm, args: {alarm: door_release, door: $door}, is: true}
      - {point: signalling.door_alarm_count, args: {alarm: door_release}, is: 1}
    within: $alarm_time
