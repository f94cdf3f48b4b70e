fragment: brake-alarmed
args: [row]
defaults: {alarm: emergency_brake, text: {en: The ATS raises an alarm, zh: ATS 报警}}
expect:
  - {id: alarm, row: $row, text: $text, point: signalling.train_alarm, args: {alarm: $alarm}, is: true,
     after: brakes, within: $alarm_time}
