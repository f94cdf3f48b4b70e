# Rows 1 and 2: the brake and the alarm.
fragment: jogs-fail
steps:
  - action: {en: "Make the train stop 4 m short, with jogs that fall short", zh: 使列车欠标 4 m，且跳跃距离不足}
    do:
      - {command: signalling.inject_train_fault, args: {fault: jog_falls_short}}
      - {command: signalling.offset_next_stop, args: {offset: -4 m}}
    expect:
      - {use: misses-mark, with: {id: short, row: 1, range: $jog_range_short}}
      - id: gives-up
        row: 1
        text: {en: After $jog_attempts jogs the emergency brake applies, zh: 跳跃 $jog_attempts 次后施加紧急制动}
        all:
          - {point: signalling.jog_count, is: $jog_attempts}
          - {point: vehicle.emergency_brake, is: true}
        after: short
        within: $jog_time
      - id: alarm
        row: 2
        text: {en: The central ATS reports that jogging failed, zh: 中央 ATS 报跳跃失败}
        point: signalling.train_alarm
        args: {alarm: jog_failed}
        is: true
        after: gives-up
        within: $alarm_time
