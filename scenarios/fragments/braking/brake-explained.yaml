fragment: brake-explained
args: [row, reason]
expect:
  - id: reason
    row: $row
    text: {en: The ATS reports the brake and gives this cause, zh: ATS 报紧急制动并给出该原因}
    all:
      - {point: signalling.train_alarm, args: {alarm: emergency_brake}, is: true}
      - {point: signalling.brake_reason, args: {reason: $reason}, is: true}
    after: brakes
    within: $alarm_time
