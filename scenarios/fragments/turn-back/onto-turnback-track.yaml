fragment: onto-turnback-track
args: [mode]
steps:
  - action: {en: Run onto the turn-back track in $mode, zh: 以 $mode 驶入折返线}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: stands
        text: {en: The train stands on its mark there, zh: 列车在折返线停准}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.stop_error, between: $stop_window}
        within: $run_time
      - {use: turnback-offered, with: {after: stands}}
