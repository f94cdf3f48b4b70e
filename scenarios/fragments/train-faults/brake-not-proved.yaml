# Rows 1 to 6.
fragment: brake-not-proved
args: [fault, name]
steps:
  - action: {en: Make the $name fail, zh: 模拟$name失效}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-explained, with: {row: 2, reason: $fault}}
      - {use: brake-keeps-both, first_row: 3}
  - action: {en: Restore the $name, zh: 恢复$name}
    do: {command: vehicle.clear_fault, args: {fault: $fault}}
    expect:
      - {use: brake-lifts-and-runs, first_row: 5}
