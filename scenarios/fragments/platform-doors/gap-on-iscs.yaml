fragment: gap-on-iscs
args: [row]
expect:
  - id: iscs-alarm
    row: $row
    text: {en: Both ISCS desks report the gap detector, zh: 中央、车站 ISCS 均报间隙检测报警}
    all:
      - {point: iscs.platform_alarm, args: {alarm: gap}, is: true}
      - {point: iscs.local_platform_alarm, args: {alarm: gap}, is: true}
    within: $alarm_time
