# Row 1, on the step's release.
fragment: hold-lifted
expect:
  - id: signal-clears
    row: 1
    text: {en: The exit signal clears again by itself, zh: 出站信号自行重新开放}
    point: signalling.exit_signal_clear
    becomes: true
    within: $response_time
  - {use: doors-close-now, with: {id: closed, row: 1}}
  - {use: departs, with: {id: leaves, row: 1, after: closed}}
