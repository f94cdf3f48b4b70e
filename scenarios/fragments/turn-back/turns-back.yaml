# From leaving `platform` to the end of the dwell at `first`. The defaults are the rows of B.6.1 and B.7.1-1.
fragment: turns-back
defaults:
  rows: {runs: 13, stands: 14, ends: 15, number: 16, route: 17, out: 18, stops: 19, open: 20, closed: 21}
steps:
  - action: {en: The train runs into $section and changes ends, zh: 列车驶入 $section 换端}
    expect:
      - id: turnback-stop
        row: $rows.stands
        text: {en: It stops by itself on the mark of the turn-back track, zh: 列车在折返线自行停准}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.stop_error, between: $stop_window}
        within: $run_time
      - id: turnback-run
        row: $rows.runs
        text: {en: "It gets there in FAM, with no emergency brake", zh: 途中保持 FAM，无紧急制动}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.emergency_brake, is: false}
        until: turnback-stop
      - id: changing
        row: $rows.ends
        text: {en: It starts to change ends by itself, zh: 列车自行开始换端}
        point: signalling.changing_ends
        is: true
        after: turnback-stop
        within: $change_ends_time
      - id: changed
        row: $rows.ends
        text: {en: The change ends with the train in FAM, zh: 换端结束，列车处于 FAM}
        all:
          - {point: signalling.changing_ends, is: false}
          - {point: signalling.driving_mode, is: FAM}
        after: changing
        within: $change_ends_time
      - id: shut-meanwhile
        row: $rows.ends
        text: {en: Its doors stay closed meanwhile, zh: 其间车门保持关闭}
        point: vehicle.doors_closed
        is: true
        after: turnback-stop
        until: changed
      - id: new-number
        row: $rows.number
        text: {en: The ATS gives it the number $second_train_number, zh: ATS 车次号变为 $second_train_number}
        point: signalling.train_number
        becomes: $second_train_number
        within: $run_time
      - id: route-out
        row: $rows.route
        text: {en: The ATS sets the route to $first, zh: ATS 排出至 $first 的进路}
        point: signalling.route_to_platform
        of: first
        is: true
        after: changed
        within: $departure_window
  - action: {en: Its departure time comes, zh: 到达折出时刻}
    expect:
      - id: turns-out
        row: $rows.out
        text: {en: It runs forwards into $first by itself, zh: 列车自行向前驶入 $first}
        all:
          - {point: signalling.in_platform, of: first, is: true}
          - {point: vehicle.direction, is: forward}
        within: $run_time
  - action: {en: The train makes its stop at $first, zh: 列车在 $first 停站}
    expect:
      - {use: stops-at-platform, prefix: first, with: {row: $rows.stops, at: first}}
      - {use: doors-open, with: {id: first-open, row: $rows.open, after: first-stops, at: first}}
      - {use: doors-close, with: {id: first-closed, row: $rows.closed, after: first-open, at: first}}
