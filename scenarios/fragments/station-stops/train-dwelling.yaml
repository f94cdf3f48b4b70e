fragment: train-dwelling
steps:
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - id: dwelling
        discipline: signalling
        text: {en: It stands there with both sets of doors open, zh: 列车停站，车门、站台门已开}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
        within: $run_time
