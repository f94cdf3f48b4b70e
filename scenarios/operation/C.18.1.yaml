id: C.18.1
family: operation
title: {en: Putting trains to sleep, zh: 列车休眠}
source: {standard: DBJ33-FAO, table: C.18.1}
duration: 150 min
subjects: [train, {kind: zone, where: {area: depot}}]
setup:
  - {command: signalling.stable_awake}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.on_mark, is: true}
sections:
  - id: planned
    title: {en: By the plan, zh: 按计划休眠}
    steps:
      - {use: sleep-handshake, prefix: planned, with: {sleep: signalling.plan_sleep}}
      - {use: battery-low-asleep, prefix: planned, first_row: 7}
  - id: planned-cam
    title: {en: "By the plan, in CAM", zh: CAM 下按计划休眠}
    steps:
      - {use: no-sleep-in-cam, prefix: planned, first_row: 8, with: {sleep: signalling.plan_sleep}}
  - id: remote
    title: {en: From the ATS, zh: 远程休眠}
    steps:
      - {use: sleep-handshake, prefix: remote, first_row: 9, with: {sleep: signalling.sleep}}
      - {use: battery-low-asleep, prefix: remote, first_row: 15}
  - id: remote-cam
    title: {en: "From the ATS, in CAM", zh: CAM 下远程休眠}
    steps:
      - {use: no-sleep-in-cam, prefix: remote, first_row: 16, with: {sleep: signalling.sleep}}
  - id: local
    title: {en: On the train, zh: 本地休眠}
    steps:
      - {use: sleep-handshake, prefix: local, first_row: 17, with: {sleep: vehicle.switch_to_sleep}}
  - id: manual
    title: {en: "On the train, out of FAM", zh: 非 FAM 下本地休眠}
    steps:
      - action: {en: "Key in, and switch the high voltage off by hand", zh: 打开钥匙，人工切除高压}
        do:
          - {command: vehicle.turn_on, args: {switch: driver_key}}
          - {command: vehicle.switch_off_high_voltage}
        expect:
          - id: lowered
            row: 23
            text: {en: "The train is out of FAM, with its pantographs down", zh: 列车退出 FAM，受电弓落下}
            all:
              - {point: signalling.driving_mode, is_not: FAM}
              - {point: vehicle.pantographs_down, is: true}
            within: $sleep_time
      - action: {en: Turn the activation switch off, zh: 将列车激活开关置于分位}
        do: {command: vehicle.switch_to_sleep}
        expect:
          - id: lights-off
            row: 23
            text: {en: "Equipment that needs no delay, such as the lights, goes off first", zh: 照明等无需延时的设备先断电}
            point: vehicle.emergency_lights_on
            becomes: false
            within: $announcement_time
          - id: delayed
            row: 23
            text: {en: Both CCs lose power about 30 s later, zh: 约 30 s 后两端 CC 失电}
            all:
              - {point: signalling.unit_powered, args: {unit: cc, cab: TC1}, is: false}
              - {point: signalling.unit_powered, args: {unit: cc, cab: TC2}, is: false}
            after: lights-off
            not_before: $power_down_least
            within: $power_down_most
