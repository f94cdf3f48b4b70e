# `kind` is the subject's kind. `shown` is false for an alarm that goes.
fragment: both-iscs-alarm
args: [id, row, kind, alarm, text]
defaults: {shown: true}
expect:
  - id: $id
    row: $row
    text: $text
    all:
      - {point: "iscs.${kind}_alarm", args: {alarm: $alarm}, becomes: $shown}
      - {point: "iscs.local_${kind}_alarm", args: {alarm: $alarm}, becomes: $shown}
    within: $alarm_time
