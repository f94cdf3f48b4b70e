# Like `monitored`, for a fault that the ATS must report for each of several `places`. The alarm's point does not tell
# them apart, so a person does.
fragment: monitored-in-turn
args: [alarm, name, places, args]
defaults: {set: vehicle.inject_fault, reset: vehicle.clear_fault}
steps:
  - action:
      en: "Bring about $name, one at a time: $places. Put each right before the next, but leave the last"
      zh: 逐个模拟${name}：$places。恢复一个再做下一个，最后一个先保留
    do: {command: $set, args: $args}
    expect:
      - use: ats-train-alarm
        with: {id: shown, row: 1, alarm: $alarm, text: {en: "The ATS reports: $name", zh: ATS 报$name}}
      - id: each-shown
        row: 1
        discipline: signalling
        text: {en: "The ATS has reported each at the right place: $places", zh: ATS 逐个报出且位置正确：$places}
  - action: {en: "Put the last one right: $name", zh: 恢复最后一个：$name}
    do: {command: $reset, args: $args}
    expect:
      - use: ats-train-alarm
        with: {id: gone, row: 2, alarm: $alarm, shown: false, text: {en: "The report goes: $name", zh: 报警消除：$name}}
      - id: each-gone
        row: 2
        discipline: signalling
        text: {en: Each earlier report went when its cause was put right, zh: 此前每恢复一个，对应报警即消除}
