# The train comes in and stops off the mark of `zone`.
fragment: misses-berth
args: [id, row, range]
expect:
  - id: $id
    row: $row
    text: {en: "The train stops on $zone, off the mark", zh: 列车停在 $zone，偏离停车点}
    all:
      - {point: signalling.stopped_at_zone, is: true}
      - {point: signalling.stop_error, between: $range}
    within: $depot_run_time
