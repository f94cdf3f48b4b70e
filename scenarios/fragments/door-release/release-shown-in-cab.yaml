# `alarm` gives the point of the screen's alarm, and its arguments.
fragment: release-shown-in-cab
args: [id, row, alarm]
expect:
  - id: $id
    row: $row
    text: {en: The cab's screen reports the release, zh: 司机室屏幕报紧急解锁}
    point: $alarm.point
    args: $alarm.args
    becomes: true
    within: $alarm_time
