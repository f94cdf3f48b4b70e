fragment: runs-on-in-fam
args: [row]
expect:
  - id: undisturbed
    row: $row
    text: {en: "The train runs on in FAM, with no emergency brake", zh: 列车保持 FAM 行驶，不紧急制动}
    all:
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.emergency_brake, is: false}
      - {point: vehicle.speed, above: 0 km/h}
    for: $watch_time
