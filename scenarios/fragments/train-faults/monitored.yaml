# Rows 1 and 2: something is done to the train, the ATS reports it, and the report goes when it is undone.
fragment: monitored
args: [alarm, name, args]
defaults: {set: vehicle.inject_fault, reset: vehicle.clear_fault}
steps:
  - action: {en: "Bring about: $name", zh: 模拟$name}
    do: {command: $set, args: $args}
    expect:
      - use: ats-train-alarm
        with: {id: shown, row: 1, alarm: $alarm, text: {en: "The ATS reports: $name", zh: ATS 报$name}}
  - action: {en: Put it right, zh: 恢复正常}
    do: {command: $reset, args: $args}
    expect:
      - use: ats-train-alarm
        with: {id: gone, row: 2, alarm: $alarm, shown: false, text: {en: "The report goes: $name", zh: 报警消除：$name}}
