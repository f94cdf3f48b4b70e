id: B.5.2
family: routine
title: {en: Automatic doors at each platform, zh: 自动开关门（逐站台）}
source: {standard: DBJ33-FAO, table: B.5.2}
duration: 3 min
subjects: [train, platform]
routine:
  columns:
    - {en: Train and platform doors open and close, zh: 车门、站台门自动开关}
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: The train runs to $platform and makes its stop, zh: 列车驶入 $platform 停站}
    expect:
      - id: stops
        row: 1
        text: {en: The train stops at the platform by itself, zh: 列车自动进站停车}
        point: signalling.stopped_at_platform
        is: true
        within: $run_time
      - {use: doors-open, with: {id: open, row: 1, after: stops}}
      - {use: doors-close, with: {id: closed, row: 1, after: open}}
