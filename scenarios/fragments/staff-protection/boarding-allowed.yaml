fragment: boarding-allowed
args: [row]
expect:
  - id: green
    row: $row
    text: {en: The boarding lamps turn green and stay so, zh: 登乘灯转为绿色常亮}
    point: vehicle.boarding_lamps_on
    becomes: true
    within: $response_time
    for: 5 s
    critical: true
