fragment: runs-undisturbed
args: [id, row]
defaults: {span: $watch_time}
expect:
  - id: $id
    row: $row
    text: {en: The train runs in FAM with no emergency brake, zh: 列车以 FAM 运行，无紧急制动}
    all:
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.emergency_brake, is: false}
      - {point: vehicle.speed, above: 0 km/h}
    for: $span
