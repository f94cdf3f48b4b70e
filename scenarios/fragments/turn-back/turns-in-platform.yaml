# Rows 1 to 4, in the order of DBJ33-FAO 5.3.2. `at` is the role of the platform, and `name` its id.
fragment: turns-in-platform
defaults: {at: platform, name: $platform}
steps:
  - action: {en: "The train runs to $name, to turn back there", zh: 列车驶入 $name，计划站前折返}
    do: {command: signalling.plan_front_turnback, of: $at}
    expect:
      - {use: stops-at-platform, prefix: front, with: {row: 1, at: $at}}
      - {use: doors-open, with: {id: front-open, row: 1, after: front-stops, at: $at}}
      - id: front-changing
        row: 3
        text: {en: The train starts to change ends by itself, zh: 列车自行开始换端}
        point: signalling.changing_ends
        is: true
        after: front-stops
        within: $change_ends_time
      - id: front-changed
        row: 3
        text: {en: The change ends with the train in FAM, zh: 换端结束，列车处于 FAM}
        all:
          - {point: signalling.changing_ends, is: false}
          - {point: signalling.driving_mode, is: FAM}
        after: front-changing
        within: $change_ends_time
      - id: open-during
        row: 3
        discipline: signalling
        text: {en: The doors stay open during the change, zh: 换端期间门保持开启}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, of: $at, is: true}
        after: front-open
        until: front-changed
      - id: open-after
        row: 3
        discipline: signalling
        text: {en: They are still open after it, zh: 换端后门仍开着}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, of: $at, is: true}
        after: front-changed
        for: 3 s
      - id: front-number
        row: 2
        text: {en: The ATS gives it the number $second_train_number, zh: ATS 车次号变为 $second_train_number}
        point: signalling.train_number
        becomes: $second_train_number
        within: $run_time
      - id: front-route
        row: 2
        text: {en: Its route out is set, zh: 发车进路已排出}
        point: signalling.exit_route_set
        of: $at
        is: true
        after: front-changed
        within: $route_time
      - {use: doors-close, with: {id: front-closed, row: 4, after: front-open, at: $at}}
      - {use: departs, with: {id: front-leaves, row: 4, after: front-closed}}
