fragment: atp-brakes
defaults: {within: $response_time}
expect:
  - id: brakes
    text: {en: The emergency brake applies, zh: 紧急制动施加}
    point: vehicle.emergency_brake
    becomes: true
    within: $within
  - id: stands
    text: {en: The train comes to a stand, zh: 列车停稳}
    point: vehicle.speed
    at_most: 0 km/h
    after: brakes
    within: $stopping_time
