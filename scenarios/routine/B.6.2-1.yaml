id: B.6.2-1
family: routine
title: {en: "Turn-back of each train, arrival and clearing", zh: 自动折返：进站清客（逐列车）}
source: {standard: DBJ33-FAO, table: B.6.2-1}
note:
  en: B.6.2-1, B.6.2-2 and B.6.2-3 are the three parts of one turn-back beyond the platform.
  zh: B.6.2-1、B.6.2-2、B.6.2-3 依次是一次站后折返的三个阶段。
duration: 4 min
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {kind: section, from: platform.section}
routine:
  columns:
    - {en: Stops with no emergency brake, zh: 自动停车，无紧急制动}
    - {en: Doors open, zh: 车门、站台门开启}
    - {en: Doors stay open after the dwell, zh: 停站到时不关门}
    - {en: Clearing marks on the ATS, zh: ATS 清客标志}
    - {en: Turn-back route set, zh: 折返进路触发}
    - {en: Train PA, zh: 车载 PA 清客广播}
    - {en: Train PIS, zh: 车载 PIS 清客信息}
    - {en: Platform PIS, zh: 站台 PIS 清客信息}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.plan_rear_turnback}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: The train runs into $platform to be cleared, zh: 列车驶入 $platform 清客}
    expect:
      - {use: stops-at-platform, with: {row: 1}}
      - {use: doors-open, with: {id: open, row: 2, after: stops}}
      - {use: doors-stay-open, with: {id: stay-open, row: 3, after: open}}
      - id: marks
        row: 4
        text: {en: The ATS marks both the platform and the train for clearing, zh: ATS 的站台和车次窗均有清客标志}
        all:
          - {point: signalling.platform_clearing, is: planned}
          - {point: signalling.train_clearing, is: planned}
        after: open
        within: $alarm_time
      - id: route-in
        row: 5
        text: {en: The ATS sets the route into the turn-back track, zh: ATS 自动排出折入进路}
        point: signalling.route_to_section
        is: true
        after: stops
        within: $route_time
      - {use: clearing-told, with: {after: open, rows: {announced: 6, train: 7, platform: 8}}}
