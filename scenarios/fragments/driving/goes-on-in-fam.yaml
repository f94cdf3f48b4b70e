fragment: goes-on-in-fam
args: [row]
defaults: {within: $departure_time}
expect:
  - id: goes-on
    row: $row
    text: {en: The train moves off by itself in FAM, zh: 列车以 FAM 自行动车}
    all:
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, above: 5 km/h}
    within: $within
