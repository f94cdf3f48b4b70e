# Row 1.
fragment: battery-low-asleep
steps:
  - action: {en: Simulate a low battery on the sleeping train, zh: 模拟休眠列车蓄电池亏电}
    do: {command: vehicle.inject_fault, args: {fault: battery_low}}
    expect:
      - id: battery
        row: 1
        text: {en: The central and depot ATS report it, zh: 中央和车场 ATS 均报警}
        all:
          - {point: signalling.train_alarm, args: {alarm: battery_low}, is: true}
          - {point: signalling.local_train_alarm, args: {alarm: battery_low}, is: true}
        within: $alarm_time
