id: D.59.1
family: fault
title: {en: Failed wake-up, zh: 唤醒失败}
source: {standard: DBJ33-FAO, table: D.59.1}
duration: 60 min
subjects:
  - train
  - {kind: zone, where: {area: depot}}
  - {role: spare, kind: train}
  - {role: other, kind: train}
setup:
  - {command: signalling.stable_asleep}
requires:
  - {point: signalling.wake_state, is: asleep}
sections:
  - id: alarms
    title: {en: Alarms by discipline, zh: 分专业报警}
    steps:
      - use: wake-up-fails
        prefix: vehicle
        with:
          {inject: vehicle.inject_fault, clear: vehicle.clear_fault, fault: compressor_fault,
           name: {en: vehicle, zh: 车辆}, alarm: wake_failed_vehicle, other_alarm: wake_failed_signalling}
      - use: wake-up-fails
        prefix: signalling
        with:
          {inject: signalling.inject_train_fault, clear: signalling.clear_train_fault, fault: sleep_state_invalid,
           name: {en: signalling, zh: 信号}, alarm: wake_failed_signalling, other_alarm: wake_failed_vehicle}
      - use: wake-up-fails
        prefix: telecom
        with:
          {inject: vehicle.inject_fault, clear: vehicle.clear_fault, fault: radio_self_test_fault,
           name: {en: telecom, zh: 通信}, alarm: wake_failed_telecom, other_alarm: wake_failed_vehicle}
  - id: spare
    title: {en: The planned spare takes over, zh: 计划备用车替开}
    setup:
      - {command: signalling.withdraw_train, of: spare}
      - {command: signalling.withdraw_train, of: other}
      - {command: signalling.plan_trip, args: {trip: 1}}
      - {command: signalling.plan_trip, of: other, args: {trip: 2}}
      - {command: signalling.plan_spare, args: {spare: $spare}}
    steps:
      - action: {en: Make the wake-up of $train fail, zh: 使 $train 唤醒失败}
        do:
          - {command: vehicle.inject_fault, args: {fault: compressor_fault}}
          - {command: signalling.schedule_wake_up}
        expect:
          - id: offered
            row: 5
            text: {en: The ATS offers the spare, zh: ATS 提示启用备用车}
            point: signalling.prompt
            args: {prompt: use_spare}
            becomes: true
            within: $power_up_time
      - action: {en: Accept the spare, zh: 确认启用备用车}
        do: {command: signalling.answer, args: {prompt: use_spare, answer: confirm}}
        expect:
          - id: replaced
            row: 5
            text: {en: $spare gets the departure of $train, zh: $spare 接替 $train 的出库计划}
            all:
              - {point: signalling.trip, of: spare, is: 1}
              - {point: signalling.trip, is: 0}
            within: $response_time
          - id: order-kept
            row: 6
            text: {en: $other keeps its place in the order, zh: $other 的出库顺位不变}
            point: signalling.trip
            of: other
            is: 2
            for: $watch_time
  - id: named-spare
    title: {en: The planned spare is in use, zh: 计划备用车已占用}
    setup:
      - {command: signalling.withdraw_train, of: spare}
      - {command: signalling.withdraw_train, of: other}
      - {command: signalling.plan_trip, args: {trip: 1}}
      - {command: signalling.plan_spare, args: {spare: $spare}}
      - {command: signalling.plan_trip, of: spare, args: {trip: 2}}
    steps:
      - action: {en: Make the wake-up of $train fail, zh: 使 $train 唤醒失败}
        do:
          - {command: vehicle.inject_fault, args: {fault: compressor_fault}}
          - {command: signalling.schedule_wake_up}
        expect:
          - id: fails
            row: 7
            text: {en: The wake-up fails, zh: 唤醒失败}
            point: signalling.wake_state
            becomes: failed
            within: $power_up_time
      - action: {en: Name $other to run in its place, zh: 指定 $other 替开}
        do: {command: signalling.replace_train, args: {spare: $other}}
        expect:
          - id: named
            row: 7
            text: {en: $other gets the departure of $train, zh: $other 接替 $train 的出库计划}
            all:
              - {point: signalling.trip, of: other, is: 1}
              - {point: signalling.trip, is: 0}
            within: $response_time
  - id: window
    title: {en: Outside the wake-up window, zh: 不在唤醒窗内}
    steps:
      - action: {en: Shunt the train out of the window and wake it from the ATS, zh: 将列车移出唤醒窗后远程唤醒}
        do:
          - {command: signalling.move_out_of_window}
          - {command: signalling.wake_up}
        expect:
          - id: outside
            row: 8
            text: {en: The train is out of the window, zh: 列车已不在唤醒窗内}
            point: signalling.on_mark
            is: false
            within: $depot_run_time
          - id: stays-off
            row: 8
            text: {en: The train does not wake, zh: 列车不被唤醒}
            point: vehicle.low_voltage_on
            is: false
            for: $power_up_time
