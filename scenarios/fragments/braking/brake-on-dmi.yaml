fragment: brake-on-dmi
args: [row, reason]
expect:
  - id: dmi
    row: $row
    text: {en: The DMI reports it, zh: DMI 报警}
    point: signalling.dmi_brake_reason
    args: {reason: $reason}
    is: true
    after: brakes
    within: $alarm_time
