id: B.8.2
family: washing
title: {en: Washing a train on its return from service, zh: 列车自动洗车（运营入库列车）}
source: {standard: DBJ33-FAO, table: B.8.2}
duration: 30 min
subjects:
  - train
  - {kind: wash, same: depot}
  - {kind: zone, where: {area: depot}, same: depot}
setup:
  - {command: signalling.place_on_transfer_track}
  - {command: signalling.reserve_wash}
  - {command: signalling.reserve_zone}
  - {command: signalling.set_wash_mode, args: {mode: ends}}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: wash-plant-ready
  - action: {en: Let the train come in with a wash in its plan, zh: 列车按含洗车的计划回库}
    do:
      - {command: signalling.plan_wash}
      - {command: signalling.return_to_depot}
    expect:
      - {use: heads-for, with: {id: sets-off, row: 4, bound: signalling.bound_for_wash, place: $wash}}
  - action: {en: The train reaches the plant, zh: 列车到达洗车机}
    expect:
      - id: washing-duty
        row: 5
        text: {en: The ATS shows the washing duty, zh: ATS 显示洗车工况}
        point: signalling.duty
        is: washing
        after: sets-off
        within: $depot_run_time
      - {use: wash-services-off, first_row: 6}
  - {use: wash-with-ends, first_row: 8}
  - action: {en: The train goes on to $zone as planned, zh: 列车按计划驶向 $zone}
    expect:
      - id: depot-duty
        row: 14
        text: {en: The ATS shows the depot running duty, zh: ATS 显示场内运行工况}
        point: signalling.duty
        is: depot_running
        after: rear-done
        within: $wash_stage_time
      - use: heads-for
        with: {id: returns, row: 15, bound: signalling.bound_for_zone, place: $zone, within: $wash_stage_time}
      - {use: stabled-after, with: {row: 15, after: returns}}
