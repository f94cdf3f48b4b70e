fragment: remote-brake-holds
args: [row]
expect:
  - id: braked
    row: $row
    text: {en: The emergency brake applies, zh: 紧急制动施加}
    point: vehicle.emergency_brake
    becomes: true
    within: $response_time
  - id: brake-reported
    row: $row
    text: {en: The central ATS shows it as the dispatcher's brake, zh: 中央 ATS 显示为远程紧急制动}
    all:
      - {point: signalling.train_alarm, args: {alarm: emergency_brake}, is: true}
      - {point: signalling.brake_reason, args: {reason: remote}, is: true}
    within: $alarm_time
