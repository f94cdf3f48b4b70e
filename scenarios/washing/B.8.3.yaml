id: B.8.3
family: washing
title: {en: Washing the sides only, zh: 列车自动洗车（无端洗）}
source: {standard: DBJ33-FAO, table: B.8.3}
duration: 25 min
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
  - {use: wash-from-depot, with: {mode: sides, name: {en: sides only, zh: 无端洗}}}
  - action: {en: The train draws through the plant and out of it, zh: 列车通过并驶出洗车库}
    expect:
      - {use: wash-sides, first_row: 7, with: {after: washing-duty}}
      - id: depot-duty
        row: 9
        text: {en: "Outside, the ATS shows the depot running duty", zh: 出库后 ATS 显示场内运行工况}
        point: signalling.duty
        is: depot_running
        after: sides
        within: $wash_stage_time
      - id: no-end-wash
        row: 8
        text: {en: The end brushes stay at rest, zh: 端刷不动作}
        point: wash.end_brushes
        is: home
        until: depot-duty
  - action: {en: Send the train back to $zone, zh: 将列车发回 $zone}
    do: {command: signalling.send_to_zone}
    expect:
      - {use: heads-for, with: {id: returns, row: 10, bound: signalling.bound_for_zone, place: $zone}}
      - {use: stabled-after, with: {row: 10, after: returns}}
