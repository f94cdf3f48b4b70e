# A driver takes over the standing train.
fragment: cab-in-mode
args: [mode]
steps:
  - action: {en: Turn the key and select $mode, zh: 打开钥匙，选择 $mode}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: $mode}}
    expect:
      - id: taken-over
        text: {en: The train is in $mode, zh: 列车处于 $mode}
        point: signalling.driving_mode
        is: $mode
        within: $response_time
        critical: true
