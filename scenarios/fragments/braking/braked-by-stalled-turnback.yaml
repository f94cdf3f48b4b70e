fragment: braked-by-stalled-turnback
steps:
  - action: {en: Keep the train from finishing its change of ends at $terminus, zh: 使列车在 $terminus 无法完成换端}
    do: {command: signalling.inject_train_fault, args: {fault: turnback_stalls}}
    expect:
      - {id: begins, text: {en: The turn-back begins, zh: 折返开始}, point: signalling.changing_ends, becomes: true,
         within: $run_time}
  - action: {en: The turn-back times out, zh: 折返超时}
    expect:
      - {use: emergency-stop, with: {row: 1, within: $turnback_timeout}}
      - {use: brake-on-dmi, with: {row: 2, reason: turnback_timeout}}
      - {use: brake-lights-lamp, with: {row: 3}}
      - {use: brake-drops-mode, with: {row: 4, within: $turnback_timeout}}
      - {use: brake-keeps-position, with: {row: 5}}
  - {use: staff-get-on, with: {row: 6}}
  - {use: cab-in-mode, with: {mode: CM}}
  - action: {en: Drive off as the dispatcher orders, zh: 按调度命令动车}
    do: {command: vehicle.drive_on}
    expect:
      - {use: moves-off, with: {id: driven, row: 7, mode: CM}}
