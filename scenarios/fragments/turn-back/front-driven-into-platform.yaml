fragment: front-driven-into-platform
args: [mode]
steps:
  - action: {en: Run into $platform in $mode, zh: 以 $mode 驶入 $platform}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: entering
        text: {en: The front has entered the platform, zh: 车头已进入站台}
        all:
          - {point: signalling.in_platform, is: true}
          - {point: vehicle.speed, above: 5 km/h}
        within: $run_time
