fragment: failed-train-stays
args: [id, row]
expect:
  - id: $id
    row: $row
    text: {en: "Traction is blocked, and the train does not move", zh: 牵引封锁，列车不动}
    all:
      - {point: vehicle.traction_blocked, is: true}
      - {point: vehicle.speed, at_most: 0 km/h}
    for: $departure_time
