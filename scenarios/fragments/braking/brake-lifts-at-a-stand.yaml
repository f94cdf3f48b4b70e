fragment: brake-lifts-at-a-stand
args: [row]
expect:
  - id: released
    row: $row
    text: {en: At a stand the brake releases by itself, zh: 停稳后制动自行缓解}
    point: vehicle.emergency_brake
    is: false
    after: stands
    within: $response_time
