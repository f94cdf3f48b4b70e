# The train has made its stop at `platform` and closed its doors. It leaves a few seconds after this.
fragment: train-standing
steps:
  - action: {en: The train calls at $platform and closes its doors, zh: 列车在 $platform 停站并关门}
    expect:
      - id: dwelling
        discipline: signalling
        text: {en: It stands there with both sets of doors open, zh: 列车停站，车门、站台门已开}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
        within: $run_time
      - id: closed-up
        discipline: signalling
        text: {en: Both sets of doors have closed, zh: 车门、站台门已关}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        after: dwelling
        within: $longest_dwell
