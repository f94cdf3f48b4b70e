# For a moving train outside the area of `spks`, which is on.
fragment: stops-short-of-spks
args: [row]
expect:
  - id: target-falls
    row: $row
    text: {en: The target speed runs down to zero and the train waits, zh: 目标速度降至零，列车停车等候}
    all:
      - {point: signalling.target_speed, at_most: 0 km/h}
      - {point: vehicle.speed, at_most: 0 km/h}
    within: $run_time
    for: $watch_time
  - id: stays-out
    row: $row
    text: {en: "It stays out of the area, with no emergency brake", zh: 列车不进入防护范围，也不紧急制动}
    all:
      - {point: signalling.in_spks_area, is: false}
      - {point: signalling.emergency_brake, is: false}
    until: target-falls
