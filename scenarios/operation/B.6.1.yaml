id: B.6.1
family: operation
title: {en: Turning back beyond the terminus, zh: 列车自动折返}
source: {standard: DBJ33-FAO, table: B.6.1}
duration: 15 min
note:
  en: The table describes a turn-back beyond the platform. Scenario 5.3.2 tests one in the platform.
  zh: 本表所述为站后折返；站前折返见场景 5.3.2。
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {role: origin, kind: platform, from: platform.previous}
  - {role: first, kind: platform, from: platform.next}
  - {kind: section, from: platform.section}
setup:
  - {command: signalling.place_at_platform, of: origin}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: first}
  - {command: signalling.assign_train_number, args: {number: $first_train_number}}
  - {command: signalling.plan_train_number, args: {number: $second_train_number}}
  - {command: signalling.plan_rear_turnback}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Let the departure time at $origin come, zh: 等待 $origin 的发车时刻}
    do: {command: signalling.schedule_departure}
    expect:
      - id: starts
        row: 1
        discipline: signalling
        text: {en: "The train starts by itself, and not early", zh: 列车按点自行启动，不早发}
        point: vehicle.speed
        above: 1 km/h
        not_before: 15 s
        within: $departure_window
  - action: {en: The train runs to $platform and is cleared, zh: 列车驶入 $platform 清客}
    expect:
      - {use: stops-at-platform, with: {row: 2}}
      - {use: doors-open, with: {id: open, row: 3, after: stops}}
      - {use: doors-stay-open, with: {id: stay-open, row: 4, after: open}}
      - id: marks
        row: 5
        text: {en: The ATS marks the platform and the train for clearing, zh: ATS 的站台和车次窗均有清客标志}
        all:
          - {point: signalling.platform_clearing, is: planned}
          - {point: signalling.train_clearing, is: planned}
        after: open
        within: $alarm_time
      - id: route-in
        row: 6
        text: {en: The ATS sets the route into the turn-back track, zh: ATS 排出折入进路}
        point: signalling.route_to_section
        is: true
        after: stops
        within: $route_time
      - {use: clearing-told, with: {after: open, rows: {announced: 7, train: 8, platform: 9}}}
  - action: {en: Confirm the clearing on the platform, zh: 在站台确认清客}
    do: {command: signalling.press_clearing_button}
    expect:
      - {use: doors-close-now, with: {id: closed, row: 10}}
      - {use: departs, with: {id: leaves, row: 11, after: closed}}
      - id: platform-display-ends
        row: 12
        text: {en: The platform's displays drop the clearing message, zh: 站台屏幕不再提示清客}
        point: pa_pis.platform_display
        args: {message: clearing}
        becomes: false
        within: $announcement_time
  - use: turns-back
  - action: {en: The train leaves $first, zh: 列车驶离 $first}
    expect:
      - {use: departs, with: {id: first-leaves, row: 22, after: first-closed}}
