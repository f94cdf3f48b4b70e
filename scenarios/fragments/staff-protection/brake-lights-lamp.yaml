fragment: brake-lights-lamp
args: [row]
expect:
  - id: lamp
    row: $row
    text: {en: The boarding lamps turn green, zh: 登乘灯亮绿灯}
    point: vehicle.boarding_lamps_on
    is: true
    after: stands
    within: $response_time
