fragment: brake-lifts
args: [row]
expect:
  - id: released
    row: $row
    text: {en: The emergency brake releases, zh: 紧急制动缓解}
    point: vehicle.emergency_brake
    becomes: false
    within: $response_time
