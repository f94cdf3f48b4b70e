id: B.1.6
family: wake-up
title: {en: Local wake-up on the main line, zh: 本地唤醒（正线）}
source: {standard: DBJ33-FAO, table: B.1.6}
duration: 45 min
note:
  en: >-
    The switch of row 6 is printed as not operated; it is tested operated, like the others.
  zh: 第 6 行的旋钮原表写作未激活，此处与其他旋钮一样按激活测试。
subjects: [train, {kind: zone, where: {area: mainline}}]
setup:
  - {command: signalling.stable_asleep}
  - {command: signalling.plan_trip, args: {trip: 1}}
requires:
  - {point: signalling.wake_state, is: asleep}
steps:
  - for_each:
      - {id: door_enable_bypass, name: {en: door enable bypass, zh: 车门使能旁路}}
      - {id: door_bypass, name: {en: door status bypass, zh: 车门状态旁路}}
      - {id: atp_cut_out, name: {en: ATP cut-out, zh: ATP 切除}}
    independent: true
    steps:
      - use: wake-up-refused
        prefix: $item.id
        with:
          {wake: vehicle.press_wake_button, reason: $item.id, name: $item.name, row: 6, alarm_row: 6, idle_row: 7,
           args: {switch: $item.id}}
  - action: {en: "With everything restored, press the wake-up button", zh: 全部恢复后按压唤醒按钮}
    do: {command: vehicle.press_wake_button}
    expect:
      - use: wake-up-self-tests
      - id: starts-again
        row: 8
        text: {en: The wake-up starts afresh, zh: 唤醒重新开始}
        point: signalling.wake_state
        becomes: self_test
        within: $power_up_time
      - id: conditions
        row: 9
        text:
          en: With no bypass, key, handle or cut-out in use, the CC goes ahead
          zh: 旁路、钥匙、手柄、ATP 切除均在常态，CC 放行
        all:
          - {point: signalling.wake_state, is: static_test}
          - {point: vehicle.switch_on, args: {switch: door_enable_bypass}, is: false}
          - {point: vehicle.switch_on, args: {switch: door_bypass}, is: false}
          - {point: vehicle.switch_on, args: {switch: driver_key}, is: false}
          - {point: vehicle.switch_on, args: {switch: direction_handle}, is: false}
          - {point: vehicle.switch_on, args: {switch: master_controller}, is: false}
          - {point: vehicle.switch_on, args: {switch: atp_cut_out}, is: false}
        within: $power_up_time
      - {use: wake-up-static-tests, first_row: 10}
      - {use: wake-up-completes, first_row: 25}
