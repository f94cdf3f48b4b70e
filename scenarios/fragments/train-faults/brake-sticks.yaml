# Rows 1 to 4, but for row 3: a brake will not release at a departure, and the CC accepts the bypass.
fragment: brake-sticks
args: [fault, name]
steps:
  - action: {en: Make the $name stick and let the train leave, zh: 使$name不缓解，安排发车}
    do:
      - {command: vehicle.inject_fault, args: {fault: $fault}}
      - {command: signalling.schedule_departure}
    expect:
      - id: bypassed
        row: 1
        text: {en: The train bypasses the release of both brakes by itself, zh: 列车自行旁路气制动和停放制动的缓解监视}
        all:
          - {point: vehicle.switch_on, args: {switch: air_brake_bypass}, is: true}
          - {point: vehicle.switch_on, args: {switch: parking_brake_bypass}, is: true}
        within: $departure_window
      - {use: held-on-arrival, with: {row: 2, within: $slow_run_time}}
      - id: shown
        row: 4
        text: {en: The ATS shows the bypass and $dragging_brake_speed, zh: ATS 显示旁路和 $dragging_brake_speed 限速}
        all:
          - {point: signalling.speed_restriction, is: $dragging_brake_speed}
          - {point: signalling.train_alarm, args: {alarm: air_brake_bypass}, is: true}
          - {point: signalling.train_alarm, args: {alarm: parking_brake_bypass}, is: true}
        after: bypassed
        within: $alarm_time
      - id: slow
        row: 4
        text: {en: The train keeps under that speed, zh: 列车不超过该限速}
        point: vehicle.speed
        at_most: $dragging_brake_speed
        until: arrives
