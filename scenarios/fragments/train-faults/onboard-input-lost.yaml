# Rows 1 to 7: the CC can no longer run the train, and staff fetch it.
fragment: onboard-input-lost
args: [fault, action]
steps:
  - action: $action
    do: {command: signalling.inject_train_fault, args: {fault: $fault}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-explained, with: {row: 2, reason: $fault}}
      - {use: brake-disables, first_row: 3}
  - {use: staff-walk-to-train, with: {row: 6}}
  - {use: driven-without-atc, with: {row: 7}}
