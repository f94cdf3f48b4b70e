fragment: end-wash-relayed
args: [end, name, after]
steps:
  - action: {en: The train stops for its $name to be washed, zh: 列车停车，清洗$name}
    expect:
      - id: moves
        text: {en: The train draws forward, zh: 列车向前移动}
        all:
          - {point: vehicle.speed, above: 0 km/h}
          - {point: wash.standstill_received, is: false}
        after: $after
        within: $wash_stage_time
      - id: standstill
        text: {en: The plant is told when it stands, zh: 列车停稳后洗车机得到通知}
        all:
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: wash.standstill_received, is: true}
        after: moves
        within: $wash_stage_time
      - id: washes
        text: {en: It washes that end, zh: 洗车机清洗该端}
        point: wash.end_brushes
        is: $end
        after: standstill
        within: $wash_stage_time
      - id: no-permit
        text: {en: Meanwhile the train may not move, zh: 其间不允许列车移动}
        point: signalling.wash_telegram
        args: {field: may_move}
        is: false
        after: washes
        within: $response_time
        for: 5 s
      - id: done
        text: {en: The wash of that end is finished, zh: 该端清洗结束}
        point: wash.end_brushes
        is: home
        after: washes
        within: $wash_stage_time
      - id: permit
        text: {en: The permission to move is passed to the train, zh: 允许移动信息转发至列车}
        point: signalling.wash_telegram
        args: {field: may_move}
        is: true
        after: done
        within: $response_time
