# Rows 1 to 4, after the release handle of the subject `door` was pulled.
fragment: release-on-iscs
expect:
  - use: door-video
  - id: iscs-alarm
    row: 3
    text: {en: The central ISCS reports the release at door $door of this train, zh: 中央 ISCS 报该车 $door 号门紧急解锁}
    point: iscs.door_alarm
    args: {alarm: door_release, door: $door}
    becomes: true
    within: $alarm_time
  - id: iscs-call
    row: 4
    text: {en: The ISCS shows the call waiting, zh: ISCS 显示有呼叫待接}
    point: iscs.intercom_state
    args: {intercom: $door.intercom}
    becomes: calling
    within: $alarm_time
