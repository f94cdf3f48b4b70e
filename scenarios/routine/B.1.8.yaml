id: B.1.8
family: routine
title: {en: Wake-up on each stabling track, zh: 列车唤醒（逐唤醒区段）}
source: {standard: DBJ33-FAO, table: B.1.8}
note:
  en: >-
    The table asks each discipline only whether the wake-up succeeded. The checks are the main results of the full
    table.
  zh: 原表只要求两个专业各填“唤醒成功”，此处取完整测试表中的主要结果。
duration: 15 min
subjects: [train, zone]
routine:
  columns:
    - {en: Woken (vehicle), zh: 唤醒成功（车辆）}
    - {en: Woken (signalling), zh: 唤醒成功（信号）}
setup:
  - {command: signalling.stable_asleep}
requires:
  - {point: signalling.wake_state, is: asleep}
steps:
  - action: {en: Wake the train on $zone from the ATS, zh: 在 ATS 上远程唤醒停在 $zone 的列车}
    do: {command: signalling.wake_up}
    expect:
      - id: powered
        row: 1
        text: {en: The vehicle's equipment powers up, zh: 车辆设备自动上电}
        point: vehicle.low_voltage_on
        becomes: true
        within: $power_up_time
      - id: vehicle-self-test
        row: 1
        text: {en: The vehicle passes its self-test, zh: 车辆自检通过}
        point: vehicle.self_test
        args: {system: vehicle}
        becomes: passed
        within: $power_up_time
      - id: static-tests
        row: 2
        text: {en: The static tests pass at both ends, zh: 两端静态测试均通过}
        all:
          - {point: signalling.static_tests, args: {end: leading}, is: passed}
          - {point: signalling.static_tests, args: {end: trailing}, is: passed}
        within: $wake_up_time
      - id: standby
        row: 2
        text: {en: The train is awake and stands by in FAM, zh: 唤醒完成，列车以 FAM 待命}
        indicator: wake_up
        all:
          - {point: signalling.wake_state, is: awake}
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.duty, is: standby}
        within: $wake_up_time
