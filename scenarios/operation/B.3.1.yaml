id: B.3.1
family: operation
title: {en: Out of the depot, zh: 列车自动出库}
source: {standard: DBJ33-FAO, table: B.3.1}
duration: 45 min
note:
  en: Choose the platform where trains from this depot start their service. The train must be the first to move for half an hour.
  zh: 请选择本场段出库列车的始发站台。测试列车须是半小时内第一列出库的车。
subjects: [train, {kind: zone, where: {area: depot}}, platform, {kind: depot, from: zone.depot}]
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_depot}
  - {command: signalling.plan_train_number, args: {number: $first_train_number}}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Let the planned departure from $zone come, zh: 等待 $zone 的计划出库时刻}
    do: {command: signalling.leave_depot, args: {notice: 30 s}}
    expect:
      - id: route
        row: 1
        text: {en: The ATS sets the route out of the depot, zh: ATS 自行排出出库进路}
        point: signalling.route_to_track
        args: {track: transfer_track}
        becomes: true
        within: $route_time
      - id: starts
        row: 1
        discipline: signalling
        text: {en: "The train starts by itself, and not early", zh: 列车按点自行启动，不早发}
        point: vehicle.speed
        above: 1 km/h
        not_before: 25 s
        within: $departure_window
      - id: warning
        row: 3
        text: {en: The warning plays throughout the shed, zh: 运用库各处响起出库广播}
        point: pa_pis.depot_announcement
        args: {message: train_leaving_depot}
        becomes: true
        within: $departure_window
  - action: {en: The train runs onto the transfer track and takes up its timetable, zh: 列车驶上转换轨，匹配时刻表}
    expect:
      - id: transfer
        row: 4
        text: {en: It reaches the transfer track, zh: 列车到达转换轨}
        point: signalling.on_track
        args: {track: transfer_track}
        is: true
        within: $depot_run_time
      - id: depot-speed
        row: 2
        discipline: signalling
        text: {en: Up to there it keeps to $depot_speed, zh: 此前不超过 $depot_speed}
        point: vehicle.speed
        at_most: $depot_speed
        until: transfer
      - id: number
        row: 4
        text: {en: The ATS shows the number $first_train_number, zh: ATS 车次号变为 $first_train_number}
        point: signalling.train_number
        becomes: $first_train_number
        within: $depot_run_time
      - id: dmi-number
        row: 5
        text: {en: So does the DMI, zh: DMI 车次号随之更新}
        point: signalling.dmi_train_number
        is: $first_train_number
        after: number
        within: $response_time
      - id: route-on
        row: 7
        text: {en: The ATS sets the route to $platform, zh: ATS 排出至 $platform 的进路}
        point: signalling.route_to_platform
        is: true
        after: transfer
        within: $departure_window
      - id: runs-on
        row: 7
        text: {en: The train follows it in FAM, zh: 列车以 FAM 沿进路驶出转换轨}
        all:
          - {point: signalling.on_track, args: {track: transfer_track}, is: false}
          - {point: signalling.driving_mode, is: FAM}
        after: route-on
        within: $run_time
      - id: transfer-speed
        row: 6
        discipline: signalling
        text: {en: On the transfer track it keeps to $depot_speed, zh: 在转换轨上不超过 $depot_speed}
        point: vehicle.speed
        at_most: $depot_speed
        after: transfer
        until: runs-on
  - action: {en: The train approaches $platform, zh: 列车接近 $platform}
    expect:
      - id: exit-route
        row: 8
        text: {en: The route out of the platform is set before it gets there, zh: 列车进站前，出站进路已排好}
        all:
          - {point: signalling.exit_route_set, is: true}
          - {point: signalling.in_platform, is: false}
        within: $run_time
  - action: {en: The train makes its first stop, zh: 列车在始发站停站}
    expect:
      - {use: stops-at-platform, with: {row: 9}}
      - {use: doors-open, with: {id: open, row: 10, after: stops}}
