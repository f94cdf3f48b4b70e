# Rows 1 to 4: from `origin` on time, to a stop at `platform`, until its doors are `closed` again.
fragment: timetabled-stop
steps:
  - action: {en: Let the departure time at $origin come, zh: 等待 $origin 的发车时刻}
    do: {command: signalling.schedule_departure}
    expect:
      - id: starts
        row: 1
        discipline: signalling
        text: {en: "The train starts by itself, and not early", zh: 列车按点自行启动，不早发}
        point: vehicle.speed
        above: 1 km/h
        not_before: 15 s
        within: $departure_window
  - action: {en: The train runs to $platform and makes its stop, zh: 列车驶入 $platform 停站}
    expect:
      - {use: stops-at-platform, with: {row: 2}}
      - {use: doors-open, with: {id: open, row: 3, after: stops}}
      - {use: doors-close, with: {id: closed, row: 4, after: open}}
