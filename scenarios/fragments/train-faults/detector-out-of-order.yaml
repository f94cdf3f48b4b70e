# A detection system fails between stations: the train slows down, reports it and is held at the next platform.
fragment: detector-out-of-order
args: [fault, name, alarm_row, hold_row]
steps:
  - action: {en: "Between stations, put the $name out of order", zh: 列车在区间时使$name故障}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - id: restricted
        row: 1
        text: {en: The vehicle restricts itself to $no_detection_speed, zh: 车辆限速 $no_detection_speed}
        point: vehicle.speed_restriction
        becomes: $no_detection_speed
        within: $response_time
      - use: ats-train-alarm
        with: {id: alarm, row: $alarm_row, alarm: $fault, text: {en: The ATS names the fault, zh: ATS 报出该故障}}
      - id: shown
        row: 3
        text: {en: The ATS shows the restriction, zh: ATS 显示该限速}
        point: signalling.speed_restriction
        becomes: $no_detection_speed
        within: $alarm_time
      - {use: held-on-arrival, with: {row: $hold_row}}
      - id: slow
        row: 1
        text: {en: The train slows to that speed and keeps under it, zh: 列车减速并保持在限速以下}
        point: vehicle.speed
        at_most: $no_detection_speed
        within: $stopping_time
        until: arrives
