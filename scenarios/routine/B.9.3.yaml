id: B.9.3
family: routine
title: {en: Depot move from track to track, zh: 场内自动转线（股道到股道）}
source: {standard: DBJ33-FAO, table: B.9.3}
note:
  en: >-
    Tables B.9.2 and B.9.3 have the same column. This one is read as the whole move, until the train stands on the
    other track.
  zh: 表 B.9.2 与表 B.9.3 的检查内容相同。本表理解为转线全程，直到列车停入目的股道。
duration: 10 min
subjects:
  - train
  - route
  - {kind: zone, from: route.from}
  - {role: target, kind: zone, from: route.to}
routine:
  columns:
    - {en: Route set; the train follows it, zh: 进路自动排列，列车按进路运行}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_zone, of: target}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action:
      en: On the depot ATS, give the train the destination code of $target
      zh: 在车场 ATS 上为列车设置 $target 的目的地码
    do: {command: signalling.send_to_zone, of: target}
    expect:
      - {use: sent-along-route, with: {row: 1}}
      - id: arrives
        row: 1
        text: {en: The train stops on $target, zh: 列车停入 $target}
        point: signalling.stopped_at_zone
        of: target
        is: true
        after: starts
        within: $depot_run_time
