# Rows 1 to 6: a cab control gives an input that cannot be.
fragment: invalid-input
args: [fault, name]
steps:
  - action: {en: Make the $name give an invalid input, zh: 使$name给出非法输入}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-explained, with: {row: 2, reason: $fault}}
      - {use: brake-on-dmi, with: {row: 3, reason: $fault}}
      - {use: brake-drops-mode, with: {row: 4}}
      - {use: brake-keeps-position, with: {row: 5}}
  - action: {en: Return it to a valid position, zh: 将其恢复至合法位置}
    do: {command: vehicle.clear_fault, args: {fault: $fault}}
    expect:
      - {use: brake-lifts, with: {row: 6}}
