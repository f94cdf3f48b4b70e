fragment: platform-alarm-on-ats
args: [row]
defaults: {alarm: psd_fault, within: $alarm_time}
expect:
  - id: ats-alarm
    row: $row
    text: {en: The central and the station's ATS both raise the alarm, zh: 中央、车站 ATS 均报警}
    all:
      - {point: signalling.platform_alarm, args: {alarm: $alarm}, is: true}
      - {point: signalling.local_platform_alarm, args: {alarm: $alarm}, is: true}
    within: $within
