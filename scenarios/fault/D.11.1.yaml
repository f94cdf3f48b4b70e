id: D.11.1
family: fault
title: {en: Points fail, zh: 道岔故障}
source: {standard: DBJ33-FAO, table: D.11.1}
note:
  en: Choose a switch whose area has points. The intervals of the announcements are counted from the stop.
  zh: 请选择防护区内有道岔的 SPKS。广播间隔均从停稳起算。
duration: 35 min
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 5 km/h}
steps:
  - action: {en: Break the detection of points on the train's route, zh: 断开列车进路上道岔的表示}
    do: {command: signalling.inject_section_fault, args: {fault: points_undetected}}
    expect:
      - id: alarm
        row: 1
        text: {en: The central and the station ATS report it, zh: 中央和车站 ATS 均报道岔失表}
        all:
          - {point: signalling.section_alarm, args: {alarm: points_undetected}, is: true}
          - {point: signalling.local_section_alarm, args: {alarm: points_undetected}, is: true}
        within: $alarm_time
      - id: stands
        row: 2
        text: {en: The train brakes to a stand in the section, zh: 列车制动，停在区间}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $stopping_time
      - {use: stop-told-three-times, with: {row: 3}}
  - use: video-comes
    with: {id: central-video, row: 4, kind: section, desk: central_iscs, from: {en: the central ISCS, zh: 中央 ISCS}}
  - use: video-comes
    with: {id: station-video, row: 5, kind: section, desk: local_iscs, from: {en: the station's ISCS, zh: 车站 ISCS}}
  - {use: train-hears, with: {id: announcement, row: 6}}
  - use: train-reads
    with: {id: text, sent_row: 7, row: 7, kind: typed, words: $typed_text, layout: ticker,
           name: {en: a text, zh: 一条信息}, shown: {en: They scroll along the bottom, zh: 文字在屏幕底部滚动}}
  - use: spks-outlasts-repair
    first_row: 8
    with: {repair: signalling.clear_section_fault, points: signalling.section_points, restart_row: 3}
