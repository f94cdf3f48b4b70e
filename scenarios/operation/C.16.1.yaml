id: C.16.1
family: operation
title: {en: Washing, zh: 自动洗车}
source: {standard: DBJ33-FAO, table: C.16.1}
duration: 150 min
subjects:
  - train
  - {kind: wash, same: depot}
  - {kind: zone, where: {area: depot}, same: depot}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.wash_ready, is: true}
sections:
  - id: planned-ends
    title: {en: "Planned, with the ends", zh: 计划洗车，含端洗}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_wash}
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: Let the train come in with a full wash in its plan, zh: 列车按含端洗的计划回库}
        do:
          - {command: signalling.set_wash_mode, args: {mode: ends}}
          - {command: signalling.plan_wash}
          - {command: signalling.return_to_depot}
        expect:
          - {use: heads-for, with: {id: a-sets-off, row: 1, bound: signalling.bound_for_wash, place: $wash}}
      - {use: enters-wash, prefix: a}
      - {use: washed-with-ends, prefix: a, first_row: 3}
      - action: {en: The train goes on to $zone as planned, zh: 列车按计划驶向 $zone}
        expect:
          - {use: runs-home, prefix: a, first_row: 7}
  - id: planned-sides
    title: {en: "Planned, sides only", zh: 计划洗车，无端洗}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_wash}
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: Let the train come in with a side wash in its plan, zh: 列车按仅侧洗的计划回库}
        do:
          - {command: signalling.set_wash_mode, args: {mode: sides}}
          - {command: signalling.plan_wash}
          - {command: signalling.return_to_depot}
        expect:
          - {use: heads-for, with: {id: b-sets-off, row: 8, bound: signalling.bound_for_wash, place: $wash}}
      - {use: enters-wash, prefix: b, first_row: 8}
      - {use: washed-sides-only, prefix: b, first_row: 10}
      - action: {en: The train goes on to $zone as planned, zh: 列车按计划驶向 $zone}
        expect:
          - {use: runs-home, prefix: b, first_row: 11}
  - id: ordered-ends
    title: {en: "On request, with the ends", zh: 临时洗车，含端洗}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_wash}
    steps:
      - action: {en: Send the stabled train for a full wash, zh: 将库内列车发去洗车，含端洗}
        do:
          - {command: signalling.set_wash_mode, args: {mode: ends}}
          - {command: signalling.send_to_wash}
        expect:
          - id: c-route
            row: 12
            text: {en: The route to the plant is set, zh: 至洗车库的进路排出}
            point: signalling.wash_route_set
            becomes: true
            within: $route_time
      - {use: enters-wash, prefix: c, first_row: 13}
      - {use: washed-with-ends, prefix: c, first_row: 15}
      - action: {en: Give it the destination code of $zone, zh: 为其设置 $zone 的目的地码}
        do: {command: signalling.send_to_zone}
        expect:
          - {use: runs-home, prefix: c, first_row: 19}
  - id: ordered-sides
    title: {en: "On request, sides only", zh: 临时洗车，无端洗}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_wash}
    steps:
      - action: {en: Send the stabled train for a side wash, zh: 将库内列车发去洗车，仅侧洗}
        do:
          - {command: signalling.set_wash_mode, args: {mode: sides}}
          - {command: signalling.send_to_wash}
        expect:
          - id: d-route
            row: 20
            text: {en: The route to the plant is set, zh: 至洗车库的进路排出}
            point: signalling.wash_route_set
            becomes: true
            within: $route_time
      - {use: enters-wash, prefix: d, first_row: 21}
      - {use: washed-sides-only, prefix: d, first_row: 23}
      - action: {en: Give it the destination code of $zone, zh: 为其设置 $zone 的目的地码}
        do: {command: signalling.send_to_zone}
        expect:
          - {use: runs-home, prefix: d, first_row: 24}
  - id: remote
    title: {en: The plant's remote switch, zh: 远程开关洗车机}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_wash}
    steps:
      - action: {en: Switch the plant off from the depot control desk, zh: 在 DCC 控制台关闭洗车机}
        do: {command: wash.switch_off}
        expect:
          - id: switched-off
            row: 25
            text: {en: It goes off, zh: 洗车机关闭}
            point: wash.powered
            becomes: false
            within: $response_time
      - action: {en: Switch it on again, zh: 再将其开启}
        do: {command: wash.switch_on}
        expect:
          - id: switched-on
            row: 25
            text: {en: It comes on, zh: 洗车机开启}
            point: wash.powered
            becomes: true
            within: $response_time
  - id: limit
    title: {en: With a high limit set on the train, zh: 车上限速调高时}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_wash}
    steps:
      - action: {en: Set the wash limit to 25 km/h and send the train for a side wash, zh: 将洗车限速设为 25 km/h 后发去侧洗}
        do:
          - {command: vehicle.set_wash_limit, args: {limit: 25 km/h}}
          - {command: signalling.set_wash_mode, args: {mode: sides}}
          - {command: signalling.send_to_wash}
        expect:
          - id: limit-set
            row: 26
            text: {en: The train has the new limit, zh: 车辆的洗车限速已更改}
            point: vehicle.wash_limit_changed
            becomes: true
            within: $response_time
          - id: washing
            row: 26
            text: {en: The wash starts, zh: 洗车开始}
            point: wash.side_brushes_on
            becomes: true
            within: $depot_run_time
          - id: still-slow
            row: 26
            text: {en: The train still runs at $wash_speed, zh: 车速仍为 $wash_speed}
            point: vehicle.speed
            between: $wash_speed
            after: washing
            within: $response_time
            for: 60 s
