id: B.3.2
family: operation
title: {en: Into the depot, zh: 列车自动入库}
source: {standard: DBJ33-FAO, table: B.3.2}
duration: 45 min
note:
  en: Choose the last platform before this depot. The table does not say who sets the hold there; here the dispatcher does. The train must be the first to move for half an hour.
  zh: 请选择入库前的最后一个站台。表中未说明扣车由谁设置，此处由调度员设置。测试列车须是半小时内第一列入库的车。
subjects: [train, {kind: zone, where: {area: depot}}, platform, {kind: depot, from: zone.depot}]
setup:
  - {command: signalling.place_dwelling}
  - {command: signalling.reserve_zone}
  - {command: signalling.reserve_depot}
  - {command: signalling.assign_train_number, args: {number: $first_train_number}}
  - {command: signalling.plan_train_number, args: {number: $second_train_number}}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: "Hold the train at $platform, where its service ends", zh: 列车在 $platform 结束运营并被扣车}
    do:
      - {command: signalling.hold_platform}
      - {command: signalling.end_service}
    expect:
      - id: route
        row: 1
        text: {en: The ATS sets the route to the transfer track, zh: ATS 排出至转换轨的进路}
        point: signalling.route_to_track
        args: {track: transfer_track}
        becomes: true
        within: $route_time
      - id: held
        row: 2
        text: {en: "The ATS shows the hold, and the train stays", zh: ATS 显示扣车，列车不动}
        all:
          - {point: signalling.platform_held, is: true}
          - {point: signalling.stopped_at_platform, is: true}
        within: $alarm_time
        for: $longest_dwell
  - action: {en: Cancel the hold, zh: 取消扣车}
    do: {command: signalling.release_platform}
    expect:
      - id: released
        row: 3
        text: {en: The hold disappears from the ATS, zh: ATS 扣车图标消失}
        point: signalling.platform_held
        becomes: false
        within: $alarm_time
  - action: {en: The train runs onto the transfer track, zh: 列车驶上转换轨}
    expect:
      - id: transfer
        row: 4
        text: {en: It gets there by itself, zh: 列车自行到达转换轨}
        point: signalling.on_track
        args: {track: transfer_track}
        is: true
        within: $run_time
      - id: normal-run
        row: 4
        text: {en: "It runs in FAM, with no emergency brake", zh: 途中保持 FAM，无紧急制动}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.emergency_brake, is: false}
        until: transfer
  - action: {en: The train passes the entry signal, zh: 列车越过入段信号机}
    expect:
      - id: enters
        row: 5
        text: {en: It enters the depot in FAM, zh: 列车以 FAM 进入场内}
        all:
          - {point: signalling.on_track, args: {track: yard}, is: true}
          - {point: signalling.driving_mode, is: FAM}
        within: $depot_run_time
      - id: number
        row: 5
        text: {en: The ATS shows its inbound number $second_train_number, zh: ATS 显示入库车次号 $second_train_number}
        point: signalling.train_number
        is: $second_train_number
        after: enters
        within: $response_time
      - {use: shed-warned, with: {id: warning, row: 6, message: train_entering_depot, after: enters}}
  - action: {en: The train runs to $zone, zh: 列车驶向 $zone}
    expect:
      - {use: stabled-after, with: {row: 7, after: enters}}
      - id: depot-speed
        row: 7
        discipline: signalling
        text: {en: It keeps to $depot_speed, zh: 全程不超过 $depot_speed}
        point: vehicle.speed
        at_most: $depot_speed
        after: enters
        until: stabled
