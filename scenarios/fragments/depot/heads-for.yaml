# `bound` is the point that names the destination.
fragment: heads-for
args: [id, row, bound, place]
defaults: {within: 60 s}
expect:
  - id: $id
    row: $row
    text: {en: The train sets off for $place in FAM, zh: 列车以 FAM 驶向 $place}
    all:
      - {point: $bound, is: true}
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, above: 1 km/h}
    within: $within
