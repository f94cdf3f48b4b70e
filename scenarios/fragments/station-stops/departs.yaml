# `after` names the check that saw the doors closed.
fragment: departs
args: [id, row, after]
expect:
  - id: $id
    row: $row
    discipline: signalling
    text: {en: The train leaves by itself, zh: 列车自行驶离}
    point: vehicle.speed
    above: 5 km/h
    after: $after
    within: $departure_time
