# Rows 1 to 5: front, sides, rear, and out of the plant.
fragment: washed-with-ends
steps:
  - action: {en: "The plant washes front, sides and rear", zh: 依次清洗前端、侧面和尾端}
    expect:
      - id: front
        row: 1
        text: {en: The front is washed, zh: 前端洗开始}
        point: wash.end_brushes
        is: front
        within: $wash_stage_time
      - id: front-done
        row: 1
        text: {en: The end brushes return to rest, zh: 端刷复位}
        point: wash.end_brushes
        is: home
        after: front
        within: $wash_stage_time
      - id: front-still
        row: 1
        text: {en: The train stands meanwhile, zh: 其间列车不动}
        point: vehicle.speed
        at_most: 0 km/h
        after: front
        until: front-done
      - id: sides
        row: 2
        text: {en: The sides are washed at a steady $wash_speed, zh: 以 $wash_speed 恒速侧洗}
        all:
          - {point: wash.side_brushes_on, is: true}
          - {point: vehicle.speed, between: $wash_speed}
        after: front-done
        within: $departure_window
        for: 60 s
      - id: rear
        row: 3
        text: {en: The rear is washed, zh: 尾端洗开始}
        point: wash.end_brushes
        is: rear
        after: sides
        within: $wash_stage_time
      - id: rear-done
        row: 3
        text: {en: The end brushes return to rest, zh: 端刷复位}
        point: wash.end_brushes
        is: home
        after: rear
        within: $wash_stage_time
      - id: rear-still
        row: 3
        text: {en: The train stands meanwhile, zh: 其间列车不动}
        point: vehicle.speed
        at_most: 0 km/h
        after: rear
        until: rear-done
      - id: out
        row: 4
        text: {en: It draws out at a steady $wash_speed, zh: 列车以 $wash_speed 恒速驶出}
        point: vehicle.speed
        between: $wash_speed
        after: rear-done
        within: $departure_window
        for: 30 s
      - id: done
        row: 5
        text: {en: "Clear of the plant, it leaves the washing duty", zh: 出清后退出洗车工况}
        point: signalling.duty
        is_not: washing
        after: out
        within: $wash_stage_time
