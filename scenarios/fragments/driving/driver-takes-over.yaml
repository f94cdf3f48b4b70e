# As `cab-in-mode`, where a row asks for the takeover itself.
fragment: driver-takes-over
args: [row, mode]
defaults: {by: train}
steps:
  - action: {en: "On the dispatcher's order, a driver takes over in $mode", zh: 司机按行调命令以 $mode 接管}
    do:
      - {command: vehicle.turn_on, of: $by, args: {switch: driver_key}}
      - {command: signalling.select_mode, of: $by, args: {mode: $mode}}
    expect:
      - id: taken-over
        row: $row
        text: {en: The train changes to $mode, zh: 列车转为 $mode}
        point: signalling.driving_mode
        of: $by
        becomes: $mode
        within: $response_time
        critical: true
