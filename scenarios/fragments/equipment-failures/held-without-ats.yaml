# Rows 1 to 3. `second` is dwelling at `ahead`, and `train` runs towards `platform`.
fragment: held-without-ats
expect:
  - id: standing
    row: 1
    discipline: signalling
    text: {en: The train at $ahead keeps both sets of doors open, zh: 停在 $ahead 的列车，车门、站台门一直开着}
    all:
      - {point: vehicle.doors_open, of: second, is: true}
      - {point: psd.doors_open, of: ahead, is: true}
    within: $door_time
    for: $longest_dwell
  - {use: held-on-arrival, with: {row: 2}}
  - id: stay
    row: 3
    text: {en: Neither leaves once its dwell is over, zh: 停站时间过后两列车均不发车}
    all:
      - {point: signalling.stopped_at_platform, is: true}
      - {point: signalling.stopped_at_platform, of: [second, ahead], is: true}
    after: held
    for: $departure_window
