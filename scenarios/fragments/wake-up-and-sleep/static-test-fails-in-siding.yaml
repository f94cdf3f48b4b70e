# Row 8 of one way of waking, on the main line.
fragment: static-test-fails-in-siding
args: [wake]
steps:
  - action: {en: Start the wake-up with the traction failed, zh: 在牵引故障时发起唤醒}
    do:
      - {command: vehicle.inject_fault, args: {fault: traction_fault}}
      - {command: $wake}
    expect:
      - id: central-alarm
        row: 8
        text: {en: The central ATS reports the failed wake-up, zh: 中央 ATS 报唤醒失败}
        point: signalling.train_alarm
        args: {alarm: wake_failed}
        becomes: true
        within: $wake_up_time
