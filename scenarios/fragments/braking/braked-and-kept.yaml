fragment: braked-and-kept
args: [row]
expect:
  - id: brakes
    row: $row
    text: {en: The emergency brake applies, zh: 紧急制动施加}
    point: signalling.emergency_brake
    becomes: true
    within: $response_time
  - id: waits
    row: $row
    discipline: signalling
    text: {en: The train stands and does not move again, zh: 列车停住，不再移动}
    point: vehicle.speed
    at_most: 0 km/h
    after: brakes
    within: $stopping_time
    for: $watch_time
