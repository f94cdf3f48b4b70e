# Its checks are `brakes` and `stands`. The fragments named `brake-...` count from them.
fragment: emergency-stop
args: [row]
defaults: {within: $response_time}
expect:
  - id: brakes
    row: $row
    text: {en: The emergency brake applies, zh: 紧急制动施加}
    point: vehicle.emergency_brake
    becomes: true
    within: $within
  - id: stands
    row: $row
    text: {en: The train comes to a stand, zh: 列车停稳}
    point: vehicle.speed
    at_most: 0 km/h
    after: brakes
    within: $stopping_time
  - id: stays-on
    row: $row
    text: {en: The brake stays on until then, zh: 停稳前制动不缓解}
    any:
      - {point: vehicle.emergency_brake, is: true}
      - {point: vehicle.speed, at_most: 0 km/h}
    after: brakes
    until: stands
