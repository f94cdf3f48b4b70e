id: B.23.1-1
family: operation
title: {en: SPKS on the main line, zh: SPKS 防护（正线）}
source: {standard: DBJ33-FAO, table: B.23.1-1}
duration: 20 min
note:
  en: >-
    The table uses two switches at consecutive stations. Here one switch gets both tests, in two runs, so that every
    switch is proved against a train outside its area and one inside.
  zh: 原表用相邻两站的两个开关。这里对同一个开关分两趟做，使每个开关对区域外、区域内的列车都得到验证。
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: platform, from: spks.platform}
  - {kind: section, from: spks.section}
  - {role: origin, kind: platform, from: platform.previous}
sections:
  - id: outside
    title: {en: A train outside the area, zh: 列车在防护范围外}
    setup:
      - {command: signalling.place_before_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
    requires:
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.spks_active, is: false}
    steps:
      - action: {en: The train runs into $origin, zh: 列车驶入 $origin}
        expect:
          - {use: stops-at-platform, with: {row: 1, at: origin}}
          - {use: doors-open, with: {id: open, row: 2, after: stops, at: origin}}
      - action: {en: "During the dwell, turn $spks on at the IBP", zh: 停站期间在 IBP 盘激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - {use: spks-indicated, with: {lamp_row: 5, area_row: 6}}
          - {use: doors-close, with: {id: closed, row: 3, after: open, at: origin}}
          - {use: departs, with: {id: leaves, row: 4, after: closed}}
      - action: {en: The train nears the area, zh: 列车接近防护范围}
        expect:
          - {use: stops-short-of-spks, with: {row: 7}}
      - action: {en: Turn $spks off, zh: 复位 $spks}
        do: {command: signalling.reset_spks}
        expect:
          - {use: spks-cleared, with: {lamp_row: 8, area_row: 9}}
          - id: enters
            row: 10
            text: {en: The train starts by itself and runs into $platform, zh: 列车自行启动，驶入 $platform}
            point: signalling.in_platform
            becomes: true
            within: $run_time
      - action: {en: The train calls at $platform, zh: 列车在 $platform 停站后驶离}
        expect:
          - {use: whole-stop, prefix: next, first_row: 11, with: {open_row: 1, close_row: 1, leave_row: 1}}
  - id: inside
    title: {en: A train inside the area, zh: 列车在防护范围内}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
    requires:
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.in_spks_area, is: true}
      - {point: vehicle.speed, above: 0 km/h}
    steps:
      - action: {en: "With the train running in $section, turn $spks on", zh: 列车在 $section 行驶时激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - {use: spks-indicated, prefix: inside, with: {lamp_row: 12, area_row: 13}}
          - {use: braked-by-spks, first_row: 14, with: {alarm: signalling.train_alarm}}
      - action: {en: Turn $spks off, zh: 复位 $spks}
        do: {command: signalling.reset_spks}
        expect:
          - {use: spks-cleared, prefix: inside, with: {lamp_row: 17, area_row: 18}}
          - {use: departs, with: {id: restarts, row: 19, after: inside-lamp-off}}
      - action: {en: The train calls at $platform, zh: 列车在 $platform 停站后驶离}
        expect:
          - {use: whole-stop, prefix: inside, first_row: 20, with: {open_row: 1, close_row: 1, leave_row: 1}}
