# After the check `countdown`.
fragment: gas-released
args: [row, valve_row]
expect:
  - id: released
    row: $row
    text: {en: It gives the release when 30 s are up, zh: 满 30 s 发出喷放指令}
    point: iscs.gas_state
    becomes: released
    after: countdown
    not_before: $gas_countdown_least
    within: $gas_countdown_most
  - id: valve
    row: $valve_row
    text: {en: Then the FAS panel shows the room's solenoid operated, zh: 随后 FAS 主机显示该房间电磁阀动作}
    point: iscs.gas_valve_shown
    becomes: true
    after: released
    within: $alarm_time
