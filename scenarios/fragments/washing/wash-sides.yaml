# Rows 1 and 2.
fragment: wash-sides
args: [after]
expect:
  - id: sides
    row: 2
    text: {en: The plant washes the sides, zh: 洗车机侧洗}
    point: wash.side_brushes_on
    is: true
    after: $after
    within: $wash_stage_time
  - id: speed
    row: 1
    text: {en: The train runs through in FAM at $wash_speed, zh: 列车以 FAM 按 $wash_speed 通过}
    all:
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, between: $wash_speed}
    after: sides
    within: $response_time
    for: 60 s
