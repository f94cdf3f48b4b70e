fragment: stabled-after
args: [row, after]
expect:
  - id: stabled
    row: $row
    text: {en: It stops on $zone, zh: 列车停入 $zone}
    point: signalling.stopped_at_zone
    is: true
    after: $after
    within: $depot_run_time
