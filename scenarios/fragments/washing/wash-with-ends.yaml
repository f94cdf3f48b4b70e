# Rows 1 to 6, from the check `washing-duty` to `rear-done`.
fragment: wash-with-ends
steps:
  - action: {en: The train stops for its front to be washed, zh: 列车停车，清洗前端}
    expect:
      - id: front
        row: 1
        text: {en: The end brushes come down on the standing train's front, zh: 列车停稳，端刷落下洗前端}
        all:
          - {point: wash.end_brushes, is: front}
          - {point: vehicle.speed, at_most: 0 km/h}
        after: washing-duty
        within: $wash_stage_time
      - id: front-done
        row: 2
        text: {en: The end brushes return to rest, zh: 端刷复位}
        point: wash.end_brushes
        is: home
        after: front
        within: $wash_stage_time
  - action: {en: The train draws through the plant, zh: 列车通过洗车机}
    expect:
      - {use: wash-sides, first_row: 3, with: {after: front-done}}
  - action: {en: The train stops for its rear to be washed, zh: 列车停车，清洗尾端}
    expect:
      - id: rear
        row: 5
        text: {en: The end brushes come down on the standing train's rear, zh: 列车停稳，端刷落下洗尾端}
        all:
          - {point: wash.end_brushes, is: rear}
          - {point: vehicle.speed, at_most: 0 km/h}
        after: sides
        within: $wash_stage_time
      - id: rear-done
        row: 6
        text: {en: The end brushes return to rest, zh: 端刷复位}
        point: wash.end_brushes
        is: home
        after: rear
        within: $wash_stage_time
