# Row 3: the same, but the CC does not answer.
fragment: brake-sticks-unanswered
args: [fault, name]
steps:
  - action:
      en: Withhold the CC's answer to a bypass, make the $name stick and let the train leave
      zh: 屏蔽 CC 对旁路的反馈，使$name不缓解，安排发车
    do:
      - {command: signalling.inject_train_fault, args: {fault: bypass_unanswered}}
      - {command: vehicle.inject_fault, args: {fault: $fault}}
      - {command: signalling.schedule_departure}
    expect:
      - id: blocked
        row: 3
        text: {en: Traction is blocked and the train stays put, zh: 牵引封锁，列车不动}
        all:
          - {point: vehicle.traction_blocked, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $departure_window
        for: $watch_time
