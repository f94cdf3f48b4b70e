fragment: moves-off
args: [id, row]
defaults: {mode: FAM}
expect:
  - id: $id
    row: $row
    text: {en: The train runs on in $mode, zh: 列车以 $mode 继续运行}
    all:
      - {point: signalling.driving_mode, is: $mode}
      - {point: vehicle.speed, above: 5 km/h}
      - {point: vehicle.emergency_brake, is: false}
    within: $departure_window
