# Rows 1 to 6: from the request to the end of the door supply. `sleep` is the command that starts it.
fragment: sleep-handshake
args: [sleep]
steps:
  - action: {en: Start the sleep, zh: 发起休眠}
    do: {command: $sleep}
    expect:
      - id: request
        row: 1
        text: {en: "With no objection from the vehicle, the CC asks it to sleep", zh: 车辆未禁止休眠，CC 发出请求}
        all:
          - {point: signalling.sleep_requested, is: true}
          - {point: signalling.sleep_not_allowed, is: false}
        within: $sleep_time
      - id: loads
        row: 2
        text: {en: "First the loads go off, with the breakers still closed", zh: 先切负载，此时高断仍合}
        all:
          - {point: vehicle.high_voltage_loads_on, is: false}
          - {point: vehicle.breakers_closed, is: true}
          - {point: vehicle.pantographs_up, is: true}
        after: request
        within: $sleep_time
      - id: breakers
        row: 2
        text: {en: "Then the breakers open, with the pantographs still up", zh: 再分高断，此时弓仍升起}
        all:
          - {point: vehicle.breakers_closed, is: false}
          - {point: vehicle.pantographs_up, is: true}
        after: loads
        within: $sleep_time
      - id: permitted
        row: 2
        text: {en: Then the pantographs drop and the vehicle agrees to sleep, zh: 最后降弓，车辆同意休眠}
        all:
          - {point: vehicle.pantographs_down, is: true}
          - {point: vehicle.sleep_permitted, is: true}
        after: breakers
        within: $sleep_time
      - id: fam-until-then
        row: 3
        text: {en: The CC stays in FAM until it has that answer, zh: 收到同意前 CC 保持 FAM}
        point: signalling.driving_mode
        is: FAM
        until: permitted
      - id: signs-off
        row: 3
        text: {en: It then leaves FAM and gives up the virtual key, zh: 随后退出 FAM 并撤销虚拟钥匙}
        all:
          - {point: signalling.driving_mode, is_not: FAM}
          - {point: signalling.virtual_key, is: false}
        after: permitted
        within: $sleep_time
      - id: ordered
        row: 4
        text: {en: The CC orders the vehicle to sleep, zh: CC 向车辆下达休眠}
        point: signalling.sleep_command_sent
        becomes: true
        within: $sleep_time
      - id: cc-off
        row: 4
        text: {en: Both CCs lose power about 30 s later, zh: 约 30 s 后两端 CC 失电}
        all:
          - {point: signalling.unit_powered, args: {unit: cc, cab: TC1}, is: false}
          - {point: signalling.unit_powered, args: {unit: cc, cab: TC2}, is: false}
        after: ordered
        not_before: $power_down_least
        within: $power_down_most
      - id: listening
        row: 4
        text: {en: Only the wake-up modules and radio units keep their power, zh: 仅休眠唤醒模块和 TAU 有电}
        all:
          - {point: vehicle.low_voltage_on, is: false}
          - {point: signalling.unit_powered, args: {unit: wake_module, cab: TC1}, is: true}
          - {point: signalling.unit_powered, args: {unit: wake_module, cab: TC2}, is: true}
          - {point: signalling.unit_powered, args: {unit: tau, cab: TC1}, is: true}
          - {point: signalling.unit_powered, args: {unit: tau, cab: TC2}, is: true}
        after: cc-off
        within: $response_time
        for: $watch_time
      - id: asleep
        indicator: sleep
        row: 5
        text: {en: "The central and depot ATS show it asleep, with no failure", zh: 中央和车场 ATS 显示已休眠，无失败原因}
        all:
          - {point: signalling.wake_state, is: asleep}
          - {point: signalling.local_wake_state, is: asleep}
          - {point: signalling.sleep_failure, is: none}
        after: cc-off
        within: $alarm_time
      - id: dmi
        row: 5
        discipline: signalling
        text: {en: The DMI showed the sleep before it went dark, zh: DMI 熄屏前显示了休眠状态}
      - {use: door-release-goes-dead, with: {row: 6, after: cc-off}}
