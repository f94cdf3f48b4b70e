# Rows 2 to 9 of tables B.2.1 to B.2.3.
fragment: sleep-sequence
expect:
  - id: deregisters
    row: 3
    text: {en: The CC signs off from the zone controller, zh: CC 从 ZC 注销}
    point: signalling.zc_registered
    becomes: false
    within: $sleep_time
  - id: allowed
    row: 2
    text: {en: The train raises no objection to sleeping, zh: 车辆未报禁止休眠}
    point: signalling.sleep_not_allowed
    is: false
    until: deregisters
  - id: loads-off
    row: 4
    text: {en: First the high-voltage loads go off, zh: 先切除高压负载}
    point: vehicle.high_voltage_loads_on
    becomes: false
    within: $sleep_time
  - id: breakers-wait
    row: 4
    text: {en: The breakers stay closed until then, zh: 此前高断保持闭合}
    point: vehicle.breakers_closed
    is: true
    until: loads-off
  - id: breakers-open
    row: 4
    text: {en: Then the breakers open, zh: 再分高断}
    point: vehicle.breakers_closed
    becomes: false
    within: $sleep_time
  - id: pantographs-wait
    row: 4
    text: {en: The pantographs stay up until then, zh: 此前不降弓}
    point: vehicle.pantographs_up
    is: true
    until: breakers-open
  - id: pantographs-drop
    row: 4
    text: {en: Last the pantographs drop, zh: 最后降弓}
    point: vehicle.pantographs_up
    becomes: false
    within: $sleep_time
  - id: sleep-command
    row: 5
    text: {en: "The CC leaves FAM, gives up the virtual key and orders sleep", zh: CC 退出 FAM、撤销虚拟钥匙并下达休眠}
    all:
      - {point: signalling.driving_mode, is_not: FAM}
      - {point: signalling.virtual_key, is: false}
      - {point: signalling.sleep_command_sent, is: true}
    within: $sleep_time
  - id: all-down
    row: 6
    text: {en: Every pantograph is down, zh: 各受电弓均已落下}
    point: vehicle.pantographs_down
    becomes: true
    within: $sleep_time
  - id: power-off
    indicator: sleep
    row: 7
    text: {en: The low voltage goes off by itself, zh: 低压自行断开}
    point: vehicle.low_voltage_on
    becomes: false
    within: $sleep_time
  - id: cc-off
    row: 8
    text: {en: CC and DMI are off at both ends, zh: 两端 CC、DMI 均失电}
    all:
      - {point: signalling.unit_powered, args: {unit: cc, cab: TC1}, is: false}
      - {point: signalling.unit_powered, args: {unit: cc, cab: TC2}, is: false}
      - {point: signalling.unit_powered, args: {unit: dmi, cab: TC1}, is: false}
      - {point: signalling.unit_powered, args: {unit: dmi, cab: TC2}, is: false}
    within: $sleep_time
  - id: listening
    row: 9
    text: {en: Both radio units and both wake-up modules keep their power, zh: 两端 TAU 和休眠唤醒模块保持有电}
    all:
      - {point: signalling.unit_powered, args: {unit: tau, cab: TC1}, is: true}
      - {point: signalling.unit_powered, args: {unit: tau, cab: TC2}, is: true}
      - {point: signalling.unit_powered, args: {unit: wake_module, cab: TC1}, is: true}
      - {point: signalling.unit_powered, args: {unit: wake_module, cab: TC2}, is: true}
    after: power-off
    for: $watch_time
