fragment: stops-on-sleep-track
expect:
  - id: stops
    row: 1
    text: {en: The train stops on the mark of $zone, zh: 列车在 $zone 停准}
    all:
      - {point: signalling.stopped_at_zone, is: true}
      - {point: signalling.on_mark, is: true}
    within: $depot_run_time
  - id: no-brake
    row: 1
    text: {en: No emergency brake on the way, zh: 途中无紧急制动}
    point: signalling.emergency_brake
    is: false
    until: stops
