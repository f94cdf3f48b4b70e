fragment: wash-alarm
args: [id, row]
defaults: {alarm: wash_fault}
expect:
  - id: $id
    row: $row
    text: {en: The depot ATS raises the alarm, zh: 车场 ATS 报警}
    point: signalling.wash_alarm
    args: {alarm: $alarm}
    becomes: true
    within: $alarm_time
