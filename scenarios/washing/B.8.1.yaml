id: B.8.1
family: washing
title: {en: Washing a train from the depot, zh: 列车自动洗车（库内列车）}
source: {standard: DBJ33-FAO, table: B.8.1}
duration: 30 min
subjects:
  - train
  - {kind: wash, same: depot}
  - {kind: zone, where: {area: depot}, same: depot}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_wash}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - {use: wash-from-depot, with: {mode: ends, name: {en: with end wash, zh: 端洗}}}
  - action: {en: The train gets ready for the wash, zh: 列车准备洗车}
    expect:
      - {use: wash-services-off, first_row: 7}
  - {use: wash-with-ends, first_row: 9}
  - action: {en: Send the train back to $zone, zh: 将列车发回 $zone}
    do: {command: signalling.send_to_zone}
    expect:
      - id: depot-duty
        row: 15
        text: {en: The ATS shows the depot running duty, zh: ATS 显示场内运行工况}
        point: signalling.duty
        is: depot_running
        within: $response_time
      - {use: heads-for, with: {id: returns, row: 16, bound: signalling.bound_for_zone, place: $zone}}
      - {use: stabled-after, with: {row: 16, after: returns}}
