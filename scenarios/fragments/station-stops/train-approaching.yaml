fragment: train-approaching
steps:
  - action: {en: The train runs towards $platform, zh: 列车驶向 $platform}
    expect:
      - id: approaching
        discipline: signalling
        text: {en: It is moving between stations, zh: 列车在区间行驶}
        all:
          - {point: vehicle.speed, above: 0 km/h}
          - {point: signalling.in_platform, is: false}
