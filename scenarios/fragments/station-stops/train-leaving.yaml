# The train is on its way out of the platform `at`, with its front `out` beyond the end.
fragment: train-leaving
defaults: {at: platform, out: $first_car_out}
steps:
  - action: {en: The train begins to leave the platform, zh: 列车开始出站}
    expect:
      - id: leaving
        text: {en: Its front is $out beyond the platform, zh: 车头已驶出站台 $out}
        point: signalling.past_platform
        of: $at
        at_least: $out
        within: $run_time
