# `point` is the screen's alarm.
fragment: release-shown-in-cab
args: [id, row, point]
expect:
  - id: $id
    row: $row
    text: {en: The cab's screen reports the release, zh: 司机室屏幕报紧急解锁}
    point: $point
    becomes: true
    within: $alarm_time
