fragment: brake-keeps-mode
args: [row]
defaults: {mode: FAM}
expect:
  - id: mode
    row: $row
    text: {en: The train stays in $mode, zh: 列车仍为 $mode}
    point: signalling.driving_mode
    is: $mode
    after: brakes
    for: $stopping_time
