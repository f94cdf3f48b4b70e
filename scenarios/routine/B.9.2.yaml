id: B.9.2
family: routine
title: {en: Depot move over each route, zh: 场内自动转线（逐进路）}
source: {standard: DBJ33-FAO, table: B.9.2}
note:
  en: >-
    Tables B.9.2 and B.9.3 have the same column. This one is read as the start of a move over one route, and B.9.3 as
    the whole move from one track to another.
  zh: 表 B.9.2 与表 B.9.3 的检查内容相同。本表理解为列车沿单条进路动车，表 B.9.3 理解为股道到股道的全程。
duration: 5 min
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
