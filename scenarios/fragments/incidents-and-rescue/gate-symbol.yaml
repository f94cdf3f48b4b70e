# `kind` is `flood_gate` or `civil_gate`.
fragment: gate-symbol
args: [row, kind]
expect:
  - id: symbol
    row: $row
    text: {en: Both ISCS draw the gate as not in position, zh: 两处 ISCS 的图元均变为未到位}
    all:
      - {point: "iscs.${kind}_symbol", is: unproved}
      - {point: "iscs.local_${kind}_symbol", is: unproved}
    within: $alarm_time
