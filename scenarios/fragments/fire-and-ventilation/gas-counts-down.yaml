fragment: gas-counts-down
args: [row]
expect:
  - id: countdown
    row: $row
    text: {en: The gas panel starts its countdown, zh: REL 箱开始倒计时}
    point: iscs.gas_state
    becomes: counting_down
    within: $fire_alarm_time
