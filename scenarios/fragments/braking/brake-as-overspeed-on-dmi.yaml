fragment: brake-as-overspeed-on-dmi
args: [row]
expect:
  - id: dmi
    row: $row
    text: {en: The DMI reports overspeed, zh: DMI 报超速}
    point: signalling.dmi_alarm
    args: {alarm: overspeed}
    is: true
    after: brakes
    within: $alarm_time
