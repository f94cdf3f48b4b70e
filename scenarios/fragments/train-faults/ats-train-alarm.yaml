# `shown` is false for an alarm that goes.
fragment: ats-train-alarm
args: [id, row, alarm, text]
defaults: {shown: true, within: $alarm_time}
expect:
  - id: $id
    row: $row
    text: $text
    point: signalling.train_alarm
    args: {alarm: $alarm}
    becomes: $shown
    within: $within
