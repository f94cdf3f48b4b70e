fragment: stops-outside-unbraked
expect:
  - id: stops
    text: {en: The train stops outside the platform, zh: 列车停在站台之外}
    all:
      - {point: vehicle.speed, at_most: 0 km/h}
      - {point: signalling.in_platform, is: false}
    within: $stopping_time
    for: $watch_time
  - id: no-brake
    text: {en: It needs no emergency brake, zh: 不发生紧急制动}
    point: vehicle.emergency_brake
    is: false
    until: stops
