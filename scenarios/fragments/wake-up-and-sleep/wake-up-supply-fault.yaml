# Row 1 of tables B.1.2 to B.1.5.
fragment: wake-up-supply-fault
args: [wake]
steps:
  - action: {en: Simulate an abnormal power section and start the wake-up, zh: 模拟供电区段异常后发起唤醒}
    do:
      - {command: signalling.inject_zone_fault, args: {fault: supply_fault}}
      - {command: $wake}
    expect:
      - id: supply-alarm
        row: 1
        text: {en: The ATS reports the supply, zh: ATS 报供电异常}
        point: signalling.zone_alarm
        args: {alarm: supply_fault}
        becomes: true
        within: $alarm_time
      - id: stays-off
        row: 1
        discipline: signalling
        text: {en: The train does not power up, zh: 车辆不得电}
        point: vehicle.low_voltage_on
        is: false
        for: $power_up_time
