id: B.2.4
family: routine
title: {en: Sleep of each train, zh: 列车休眠（逐列车）}
source: {standard: DBJ33-FAO, table: B.2.4}
note:
  en: >-
    Column 7 of the table has the TAUs switched off, but tables B.2.1 to B.2.3 keep them on. A remote wake-up needs
    them, so they must stay on here, in column 8.
  zh: 原表第 7 列要求 TAU 断电，而表 B.2.1 至 B.2.3 要求 TAU 有电。远程唤醒要用到 TAU，此处按有电检查，记入第 8 列。
duration: 6 min
subjects: [train, zone]
routine:
  columns:
    - {en: Sleep not forbidden, zh: 未报禁止休眠}
    - {en: CC leaves the ZC, zh: CC 从 ZC 注销}
    - {en: High voltage off in order; parking brake, zh: 依次断高压，施加停放制动}
    - {en: CC leaves FAM and orders sleep, zh: CC 退出 FAM，下达休眠}
    - {en: Pantographs down, zh: 受电弓落下}
    - {en: Low voltage off, zh: 低压断电}
    - {en: CCs and DMIs off, zh: CC、DMI 断电}
    - {en: Wake-up modules and TAUs on, zh: 休眠唤醒模块、TAU 有电}
setup:
  - {command: signalling.stable_awake}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Put the train to sleep from the ATS, zh: 在 ATS 上远程休眠列车}
    do: {command: signalling.sleep}
    expect:
      - id: deregisters
        row: 2
        text: {en: The CC signs off from the ZC, zh: CC 从 ZC 注销}
        point: signalling.zc_registered
        becomes: false
        within: $sleep_time
      - id: allowed
        row: 1
        text: {en: The vehicle does not forbid sleep, zh: 车辆未报“不允许休眠”}
        point: signalling.sleep_not_allowed
        is: false
        until: deregisters
      - id: loads-off
        row: 3
        text: {en: First the high-voltage loads go off, zh: 先切除高压负载}
        point: vehicle.high_voltage_loads_on
        becomes: false
        within: $sleep_time
      - id: breakers-wait
        row: 3
        text: {en: The breakers stay closed until the loads are off, zh: 负载切除前，高断保持闭合}
        point: vehicle.breakers_closed
        is: true
        until: loads-off
      - id: breakers-open
        row: 3
        text: {en: Then the breakers open, zh: 再分高断}
        point: vehicle.breakers_closed
        becomes: false
        within: $sleep_time
      - id: pantographs-wait
        row: 3
        text: {en: The pantographs stay up until the breakers are open, zh: 高断分开前不降弓}
        point: vehicle.pantographs_up
        is: true
        until: breakers-open
      - id: pantographs-drop
        row: 3
        text: {en: "Last, the pantographs are lowered", zh: 最后降弓}
        point: vehicle.pantographs_up
        becomes: false
        within: $sleep_time
      - id: parked
        row: 3
        text: {en: The parking brake is applied, zh: 停放制动已施加}
        point: vehicle.parking_brake_applied
        is: true
        within: $sleep_time
      - id: sleep-command
        row: 4
        text:
          en: The CC leaves FAM, gives up the virtual key and orders sleep
          zh: CC 退出 FAM、撤销虚拟钥匙并下达休眠指令
        all:
          - {point: signalling.driving_mode, is_not: FAM}
          - {point: signalling.virtual_key, is: false}
          - {point: signalling.sleep_command_sent, is: true}
        within: $sleep_time
      - id: all-down
        row: 5
        text: {en: Every pantograph is down, zh: 各受电弓均已落下}
        point: vehicle.pantographs_down
        becomes: true
        within: $sleep_time
      - id: power-off
        row: 6
        text: {en: The low voltage goes off by itself, zh: 低压自动断电}
        indicator: sleep
        point: vehicle.low_voltage_on
        becomes: false
        within: $sleep_time
      - id: cc-off
        row: 7
        text: {en: The CC and the DMI are off at both ends, zh: 两端 CC、DMI 均已断电}
        all:
          - {point: signalling.unit_powered, args: {unit: cc, cab: TC1}, is: false}
          - {point: signalling.unit_powered, args: {unit: cc, cab: TC2}, is: false}
          - {point: signalling.unit_powered, args: {unit: dmi, cab: TC1}, is: false}
          - {point: signalling.unit_powered, args: {unit: dmi, cab: TC2}, is: false}
        within: $sleep_time
      - id: listening
        row: 8
        text: {en: The wake-up module and the TAU stay on at both ends, zh: 两端休眠唤醒模块和 TAU 保持有电}
        all:
          - {point: signalling.unit_powered, args: {unit: wake_module, cab: TC1}, is: true}
          - {point: signalling.unit_powered, args: {unit: wake_module, cab: TC2}, is: true}
          - {point: signalling.unit_powered, args: {unit: tau, cab: TC1}, is: true}
          - {point: signalling.unit_powered, args: {unit: tau, cab: TC2}, is: true}
        after: power-off
        for: $watch_time
