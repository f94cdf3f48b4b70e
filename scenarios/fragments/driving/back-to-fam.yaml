# The driver hands a standing train back. Its check is `fam`.
fragment: back-to-fam
args: [row]
steps:
  - action: {en: "The driver keys out, closes the desk and selects FAM", zh: 司机关钥匙、合盖板并选择 FAM}
    do:
      - {command: vehicle.turn_off, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: FAM}}
    expect:
      - id: fam
        row: $row
        text: {en: The train is in FAM, zh: 列车进入 FAM}
        point: signalling.driving_mode
        becomes: FAM
        within: $response_time
