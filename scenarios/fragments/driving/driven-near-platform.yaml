fragment: driven-near-platform
args: [mode]
steps:
  - action: {en: Run towards $platform in $mode, zh: 以 $mode 驶向 $platform}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: near
        text: {en: The train is between 100 m and 200 m from it, zh: 列车距站台一百余米}
        all:
          - {point: signalling.distance_to_platform, between: $near_platform}
          - {point: vehicle.speed, above: 5 km/h}
        within: $run_time
