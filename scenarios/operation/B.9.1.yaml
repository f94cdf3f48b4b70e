id: B.9.1
family: operation
title: {en: Moving between depot tracks, zh: 场内自动转线}
source: {standard: DBJ33-FAO, table: B.9.1}
duration: 35 min
note:
  en: The train starts at one end of the route under test and ends at the other. Between rows 8 and 9 a driver takes it into the manual area and back.
  zh: 列车自被测进路的始端股道出发，最后到达终端股道。第 8、9 行之间由司机将车开入非自动化区再返回。
subjects:
  - train
  - route
  - {kind: zone, from: route.from}
  - {role: target, kind: zone, from: route.to}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_zone, of: target}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Give the train the destination code of the headshunt, zh: 为列车设置牵出线的目的地码}
    do: {command: signalling.send_to_track, args: {track: headshunt}}
    expect:
      - id: route
        row: 1
        text: {en: The ATS sets the route, zh: ATS 排出相应进路}
        point: signalling.route_to_track
        args: {track: headshunt}
        becomes: true
        within: $route_time
      - id: starts
        row: 2
        discipline: signalling
        text: {en: The train sets off along it by itself, zh: 列车自行启动，沿进路运行}
        all:
          - {point: vehicle.speed, above: 1 km/h}
          - {point: signalling.on_track, args: {track: yard}, is: true}
        after: route
        within: $departure_window
  - action: {en: The train runs into the headshunt, zh: 列车驶入牵出线}
    expect:
      - id: headshunt
        row: 4
        text: {en: It stops there by itself, zh: 列车在牵出线自行停下}
        all:
          - {point: signalling.on_track, args: {track: headshunt}, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $depot_run_time
      - id: normal-run
        row: 3
        text: {en: "It runs in FAM, with no emergency brake", zh: 途中保持 FAM，无紧急制动}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.emergency_brake, is: false}
        until: headshunt
  - action: {en: "Give it the code of the handover track, which lies behind it", zh: 设置位于其后方的边界转换轨的目的地码}
    do: {command: signalling.send_to_track, args: {track: boundary_track}}
    expect:
      - id: route-back
        row: 5
        text: {en: The ATS sets the route, zh: ATS 排出相应进路}
        point: signalling.route_to_track
        args: {track: boundary_track}
        becomes: true
        within: $change_ends_time
      - id: changing
        row: 6
        text: {en: The train starts to change ends by itself, zh: 列车自行开始换端}
        point: signalling.changing_ends
        becomes: true
        within: $route_time
      - id: changed
        row: 6
        text: {en: The change ends with the train in FAM, zh: 换端结束，列车处于 FAM}
        all:
          - {point: signalling.changing_ends, is: false}
          - {point: signalling.driving_mode, is: FAM}
        after: changing
        within: $change_ends_time
      - id: draws-out
        row: 7
        text: {en: It leaves the headshunt forwards along the route, zh: 列车沿进路向前驶出牵出线}
        all:
          - {point: signalling.on_track, args: {track: yard}, is: true}
          - {point: vehicle.direction, is: forward}
        after: changed
        within: $departure_window
  - action: {en: The train runs onto the handover track, zh: 列车驶上边界转换轨}
    expect:
      - id: boundary
        row: 8
        text: {en: It stops there by itself, zh: 列车在该处自行停下}
        all:
          - {point: signalling.on_track, args: {track: boundary_track}, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $depot_run_time
      - id: no-brake
        row: 8
        text: {en: No emergency brake on the way, zh: 途中无紧急制动}
        point: signalling.emergency_brake
        is: false
        until: boundary
  - {use: into-manual-area, with: {rows: {taken: 9, driven: 9}}}
  - {use: out-of-manual-area, with: {row: 9}}
  - action: {en: Give the train the destination code of $target, zh: 为列车设置 $target 的目的地码}
    do: {command: signalling.send_to_zone, of: target}
    expect:
      - id: route-on
        row: 10
        text: {en: The ATS sets the route, zh: ATS 排出相应进路}
        point: signalling.route_to_zone
        of: target
        becomes: true
        within: $route_time
      - id: sets-off
        row: 11
        discipline: signalling
        text: {en: The train sets off by itself, zh: 列车自行启动}
        point: vehicle.speed
        above: 1 km/h
        after: route-on
        within: $departure_window
      - id: arrives
        row: 11
        text: {en: It follows the route onto $target, zh: 列车沿进路停入 $target}
        point: signalling.stopped_at_zone
        of: target
        is: true
        after: sets-off
        within: $depot_run_time
