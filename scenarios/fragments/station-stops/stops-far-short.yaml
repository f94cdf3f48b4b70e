fragment: stops-far-short
args: [id, row, alarm_row]
expect:
  - id: $id
    row: $row
    text: {en: The train stops too far short for a jog, zh: 列车欠标，超出跳跃范围}
    all:
      - {point: signalling.stopped_at_platform, is: true}
      - {point: signalling.stop_error, below: $far_short}
    within: $run_time
  - id: ${id}-alarm
    row: $alarm_row
    text: {en: The central ATS reports the short stop, zh: 中央 ATS 报欠标}
    point: signalling.train_alarm
    args: {alarm: stopped_short}
    becomes: true
    within: $run_time
