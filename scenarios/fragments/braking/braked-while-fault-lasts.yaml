# Rows 1 to 6. The commands `inject` and `clear` bring the fault about and remove it.
fragment: braked-while-fault-lasts
args: [fault, action]
defaults: {inject: signalling.inject_train_fault, clear: signalling.clear_train_fault, alarm: emergency_brake}
steps:
  - action: $action
    do: {command: $inject, args: {fault: $fault}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-alarmed, with: {row: 2, alarm: $alarm}}
      - {use: brake-keeps-both, first_row: 3}
  - action: {en: "With the train at a stand, remove the cause", zh: 列车停稳后消除该原因}
    do: {command: $clear, args: {fault: $fault}}
    expect:
      - {use: brake-lifts-and-runs, first_row: 5}
