fragment: counter-pre-reset
args: [kind, row, desk, on]
steps:
  - action: {en: Pre-reset it on $on, zh: 在$on 上预复位}
    do: {command: "signalling.pre_reset_$kind", args: {desk: $desk}}
    expect:
      - {id: accepted, row: $row, text: {en: The desk confirms it, zh: 界面提示成功},
         point: "signalling.${kind}_pre_reset", args: {desk: $desk}, becomes: true, within: $response_time}
      - {id: not-yet, row: $row, text: {en: It does not show clear before a train has passed, zh: 列车通过之前不显示空闲},
         point: "signalling.${kind}_indication", args: {desk: $desk}, is_not: clear, for: $watch_time}
