fragment: train-entering
steps:
  - action: {en: The train reaches $platform, zh: 列车到达 $platform}
    expect:
      - id: entering
        text: {en: It is running into the platform, zh: 列车正在进站}
        all:
          - {point: signalling.in_platform, is: true}
          - {point: vehicle.speed, above: 0 km/h}
        within: $run_time
