id: B.2.5
family: routine
title: {en: Sleep on each stabling track, zh: 列车休眠（逐休眠区段）}
source: {standard: DBJ33-FAO, table: B.2.5}
note:
  en: >-
    The table asks each discipline only whether the sleep succeeded. The checks are the main results of the full
    table.
  zh: 原表只要求两个专业各填“休眠成功”，此处取完整测试表中的主要结果。
duration: 6 min
subjects: [train, zone]
routine:
  columns:
    - {en: Asleep (vehicle), zh: 休眠成功（车辆）}
    - {en: Asleep (signalling), zh: 休眠成功（信号）}
setup:
  - {command: signalling.stable_awake}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Put the train on $zone to sleep from the ATS, zh: 在 ATS 上远程休眠停在 $zone 的列车}
    do: {command: signalling.sleep}
    expect:
      - id: all-down
        row: 1
        text: {en: Every pantograph is down, zh: 各受电弓均已落下}
        point: vehicle.pantographs_down
        becomes: true
        within: $sleep_time
      - id: power-off
        row: 1
        text: {en: The low voltage goes off by itself, zh: 低压自动断电}
        indicator: sleep
        point: vehicle.low_voltage_on
        becomes: false
        within: $sleep_time
      - id: deregisters
        row: 2
        text: {en: The CC signs off from the ZC, zh: CC 从 ZC 注销}
        point: signalling.zc_registered
        becomes: false
        within: $sleep_time
      - id: asleep
        row: 2
        text: {en: The ATS shows the train asleep, zh: ATS 显示列车已休眠}
        point: signalling.wake_state
        becomes: asleep
        within: $sleep_time
