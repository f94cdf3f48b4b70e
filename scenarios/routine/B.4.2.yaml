id: B.4.2
family: routine
title: {en: Automatic departure at each platform, zh: 自动发车（逐站台）}
source: {standard: DBJ33-FAO, table: B.4.2}
note:
  en: >-
    As in table B.4.1, the start is timed against the timetable at the platform before. At this platform it is timed
    by the dwell.
  zh: 与表 B.4.1 相同：在前一站核对是否按点发车，在本站按停站时间核对。
duration: 4 min
subjects:
  - train
  - platform
  - {role: origin, kind: platform, from: platform.previous}
routine:
  columns:
    - {en: "Stop, doors and departure on time", zh: 停站、开关门、按点发车}
setup:
  - {command: signalling.place_at_platform, of: origin}
  - {command: signalling.reserve_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action:
      en: Let the train leave $origin on time and make its stop at $platform
      zh: 列车按时刻表从 $origin 发车，在 $platform 停站后驶离
    do: {command: signalling.schedule_departure}
    expect:
      - id: starts
        row: 1
        discipline: signalling
        text: {en: "The train starts by itself, and not early", zh: 列车按点自动启动，不早发}
        point: vehicle.speed
        above: 1 km/h
        not_before: 15 s
        within: $departure_window
      - {use: whole-stop, with: {open_row: 1, close_row: 1, leave_row: 1}}
