# Rows 1 and 2: through the plant and out of it.
fragment: washed-sides-only
steps:
  - action: {en: The plant washes the sides, zh: 洗车机侧洗}
    expect:
      - id: sides
        row: 1
        text: {en: The sides are washed at a steady $wash_speed, zh: 以 $wash_speed 恒速侧洗}
        all:
          - {point: wash.side_brushes_on, is: true}
          - {point: vehicle.speed, between: $wash_speed}
        within: $wash_stage_time
        for: 60 s
      - id: done
        row: 2
        text: {en: "Clear of the plant, it leaves the washing duty", zh: 出清后退出洗车工况}
        point: signalling.duty
        is_not: washing
        after: sides
        within: $wash_stage_time
      - id: no-ends
        row: 1
        text: {en: The end brushes stay at rest, zh: 端刷始终不动}
        point: wash.end_brushes
        is: home
        until: done
