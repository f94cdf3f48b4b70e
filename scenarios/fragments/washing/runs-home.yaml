# Row 1: from the wash to `zone`.
fragment: runs-home
expect:
  - id: route-home
    row: 1
    text: {en: The route to $zone is set, zh: 至 $zone 的进路排出}
    point: signalling.route_to_zone
    is: true
    within: $departure_window
  - id: home
    row: 1
    text: {en: "The train runs in and stops, in FAM", zh: 列车以 FAM 入库停车}
    all:
      - {point: signalling.stopped_at_zone, is: true}
      - {point: signalling.driving_mode, is: FAM}
    after: route-home
    within: $depot_run_time
