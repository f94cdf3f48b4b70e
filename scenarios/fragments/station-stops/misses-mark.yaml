fragment: misses-mark
args: [id, row, range]
expect:
  - id: $id
    row: $row
    text: {en: "The train stops at the platform, off the mark", zh: 列车进站停车，偏离停车点}
    all:
      - {point: signalling.stopped_at_platform, is: true}
      - {point: signalling.stop_error, between: $range}
    within: $run_time
