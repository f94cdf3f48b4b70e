# Rows 1 to 6 of tables B.8.1 and B.8.3.
fragment: wash-from-depot
args: [mode, name]
steps:
  - use: wash-plant-ready
  - action: {en: Send the train to $wash, zh: 将列车发往 $wash}
    do: {command: signalling.send_to_wash}
    expect:
      - {use: heads-for, with: {id: sets-off, row: 4, bound: signalling.bound_for_wash, place: $wash}}
  - action: {en: "Set the wash mode: $name", zh: 设置洗车模式：$name}
    do: {command: signalling.set_wash_mode, args: {mode: $mode}}
    expect:
      - id: mode
        row: 5
        text: {en: The depot ATS shows that mode, zh: 车场 ATS 显示该模式}
        point: signalling.wash_mode
        is: $mode
        within: $response_time
  - action: {en: The train stops at the signal before the plant, zh: 列车停在洗车库信号机前}
    expect:
      - id: washing-duty
        row: 6
        text: {en: There the ATS shows the washing duty, zh: 此时 ATS 显示洗车工况}
        all:
          - {point: signalling.at_wash_signal, is: true}
          - {point: signalling.duty, is: washing}
        within: $depot_run_time
