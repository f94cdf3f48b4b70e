id: C.3.1
family: operation
title: {en: Leaving the shed, zh: 列车出库}
source: {standard: DBJ33-FAO, table: C.3.1}
duration: 120 min
note:
  en: The change of duty is checked as the train passes the shed's signal; the table's 1 m is finer than the ATS reports.
  zh: 工况在列车越过出库信号机时检查；表中的 1 m 超出 ATS 的位置分辨率。
subjects:
  - train
  - {kind: zone, where: {area: depot}, same: depot}
  - platform
  - {kind: depot, from: zone.depot}
  - {role: second, kind: train}
  - {role: second_zone, kind: zone, where: {area: depot}, same: depot}
params:
  forecast_least:
    default: 105 s
    text: {en: "Earliest forecast, for a departure in 22 minutes", zh: 22 分钟后出库时，预告最早出现的时间}
    source: DBJ33-FAO C.3.1 (20 min ahead); the tolerance is faoctl's
  forecast_most:
    default: 135 s
    text: {en: "Latest forecast, for a departure in 22 minutes", zh: 22 分钟后出库时，预告最迟出现的时间}
    source: DBJ33-FAO C.3.1 (20 min ahead); the tolerance is faoctl's
  route_out_least:
    default: 1005 s
    text: {en: "Earliest route, for a departure in 22 minutes", zh: 22 分钟后出库时，进路最早排出的时间}
    source: DBJ33-FAO C.3.1 (5 min ahead); the tolerance is faoctl's
  route_out_most:
    default: 1050 s
    text: {en: "Latest route, for a departure in 22 minutes", zh: 22 分钟后出库时，进路最迟排出的时间}
    source: DBJ33-FAO C.3.1 (5 min ahead); the tolerance is faoctl's
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_depot}
  - {command: signalling.plan_trip, args: {trip: 1}}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: planned
    title: {en: By the plan, zh: 按计划出库}
    setup:
      - {command: signalling.plan_train_number, args: {number: $first_train_number}}
    steps:
      - action: {en: Plan the train to leave in 22 minutes, zh: 计划列车 22 分钟后出库}
        do: {command: signalling.leave_depot, args: {notice: 22 min}}
        expect:
          - id: forecast
            row: 3
            text: {en: The ATS lists it 20 minutes ahead, zh: ATS 提前 20 分钟给出预告}
            point: signalling.departure_forecast
            becomes: true
            not_before: $forecast_least
            within: $forecast_most
          - id: route
            row: 5
            text: {en: The route is set 5 minutes ahead, zh: 进路提前 5 分钟排出}
            point: signalling.route_to_track
            args: {track: transfer_track}
            becomes: true
            not_before: $route_out_least
            within: $route_out_most
          - id: signal
            row: 1
            text: {en: "The train has its destination, and its signal clears", zh: 列车获得目的地，出库信号开放}
            all:
              - {point: signalling.bound_for_platform, is: true}
              - {point: signalling.zone_signal_clear, is: true}
            after: route
            within: $response_time
          - id: warning
            row: 6
            text: {en: The shed is warned before the train moves, zh: 动车前库内播放出库广播}
            all:
              - {point: pa_pis.depot_announcement, args: {message: train_leaving_depot}, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            after: route
            within: $announcement_time
          - id: starts
            row: 4
            discipline: signalling
            text: {en: "It starts on time, authorised and with a movement authority", zh: 列车持授权和移动授权按点启动}
            all:
              - {point: vehicle.speed, above: 1 km/h}
              - {point: signalling.train_fao_granted, is: true}
              - {point: signalling.movement_authority, is: true}
            not_before: 1315 s
            within: 23 min
          - id: cab
            row: 2
            text: {en: The cab that faces the exit leads, zh: 朝向出库方向的司机室已激活}
            all:
              - {point: signalling.virtual_key, is: true}
              - {point: vehicle.direction, is: forward}
            after: starts
            within: $response_time
      - action: {en: The train passes the shed's signal, zh: 列车越过出库信号机}
        expect:
          - id: past-signal
            row: 7
            text: {en: It leaves $zone, zh: 列车驶出 $zone}
            point: signalling.in_zone
            is: false
            within: $departure_window
          - id: depot-duty
            row: 7
            text: {en: It is then on depot running duty, zh: 此时工况为场内运行}
            point: signalling.duty
            is: depot_running
            after: past-signal
            within: 3 s
      - action: {en: The train runs onto the transfer track, zh: 列车驶上转换轨}
        expect:
          - id: number
            row: 8
            text: {en: There it gets the number $first_train_number, zh: 在此领到车次号 $first_train_number}
            all:
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
              - {point: signalling.train_number, is: $first_train_number}
            within: $depot_run_time
          - id: service
            row: 9
            text: {en: There it becomes a passenger train on main-line duty, zh: 在此被识别为载客列车，转为正线服务}
            all:
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
              - {point: signalling.train_role, is: passenger}
              - {point: signalling.duty, is: main_line}
            within: $depot_run_time
          - id: calibrates
            row: 10
            text: {en: The CC calibrates its wheels, zh: CC 校准轮径}
            point: signalling.wheel_calibration
            becomes: true
            within: $depot_run_time
          - id: calibrated
            row: 10
            text: {en: The calibration ends, zh: 校准结束}
            point: signalling.wheel_calibration
            is: false
            after: calibrates
            within: $departure_window
          - id: coasts
            row: 10
            text: {en: Meanwhile it demands neither traction nor brake, zh: 其间既不牵引也不制动}
            point: signalling.ato_demand
            is: 0 %
            after: calibrates
            until: calibrated
      - action: {en: The train runs to $platform, zh: 列车驶向 $platform}
        expect:
          - {use: stops-at-platform, with: {row: 11}}
          - id: in-fam
            row: 11
            text: {en: It stays in FAM, zh: 全程保持 FAM}
            point: signalling.driving_mode
            is: FAM
            until: stops
          - {use: doors-open, with: {id: open, row: 11, after: stops}}
  - id: early
    title: {en: Ahead of time, zh: 提前发车}
    steps:
      - action: {en: Plan the train to leave in 10 minutes, zh: 计划列车 10 分钟后出库}
        do: {command: signalling.leave_depot, args: {notice: 10 min}}
        expect:
          - id: waits
            row: 12
            discipline: signalling
            text: {en: It waits, zh: 列车等点}
            point: vehicle.speed
            at_most: 0 km/h
            for: $watch_time
      - action: {en: Send it off now, zh: 下达提前发车}
        do: {command: signalling.depart_early}
        expect:
          - id: early
            row: 12
            discipline: signalling
            text: {en: It leaves at once, zh: 列车随即出库}
            point: vehicle.speed
            above: 1 km/h
            within: $departure_window
  - id: late
    title: {en: Behind time, zh: 晚点出库}
    steps:
      - action: {en: Keep the train past its departure time by revoking its authorisation, zh: 撤销授权，使列车错过出库时刻}
        do:
          - {command: signalling.revoke_train_fao}
          - {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: kept
            row: 13
            discipline: signalling
            text: {en: It does not leave unauthorised, zh: 无授权时不出库}
            point: vehicle.speed
            at_most: 0 km/h
            for: 2 min
      - action: {en: Restore the authorisation, zh: 恢复授权}
        do: {command: signalling.grant_train_fao}
        expect:
          - id: late
            row: 13
            discipline: signalling
            text: {en: It leaves by itself, zh: 列车自行出库}
            point: vehicle.speed
            above: 1 km/h
            within: $departure_window
  - id: manual-signal
    title: {en: With its signal under manual control, zh: 信号机交人工控}
    setup:
      - {command: signalling.stable_awake, of: [second, second_zone]}
      - {command: signalling.join_test, of: second, args: {other: $train}}
      - {command: signalling.plan_trip, of: second, args: {trip: 2}}
    steps:
      - action: {en: "Take the signal of $zone over, and let the departure time pass", zh: 将 $zone 的信号机交人工控，等到出库时刻过后}
        do:
          - {command: signalling.take_signal_over}
          - {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: no-route
            row: 14
            text: {en: No route is set for the train, zh: 不为该车排列进路}
            all:
              - {point: signalling.route_to_track, args: {track: transfer_track}, is: false}
              - {point: signalling.zone_signal_clear, is: false}
            for: 2 min
      - action: {en: Let the departure of $second come, zh: 等待 $second 的出库时刻}
        do: {command: signalling.leave_depot, of: second, args: {notice: 30 s}}
        expect:
          - id: second-route
            row: 15
            text: {en: Its route is set as usual, zh: 其进路照常排出}
            point: signalling.route_to_track
            of: second
            args: {track: transfer_track}
            becomes: true
            within: $route_time
          - id: mismatch
            row: 15
            text: {en: On the transfer track the ATS reports it out of step with the plan, zh: 到转换轨后 ATS 报与计划不符}
            all:
              - {point: signalling.on_track, of: second, args: {track: transfer_track}, is: true}
              - {point: signalling.train_alarm, of: second, args: {alarm: plan_mismatch}, is: true}
            within: $depot_run_time
  - id: revoked
    title: {en: Authorisation revoked on the way, zh: 出库途中撤销授权}
    steps:
      - action: {en: Let the train leave, zh: 列车出库}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: on-its-way
            row: 16
            text: {en: It runs through the depot, zh: 列车在场内运行}
            point: signalling.on_track
            args: {track: yard}
            becomes: true
            within: $depot_run_time
      - action: {en: Revoke its authorisation, zh: 撤销其授权}
        do: {command: signalling.revoke_train_fao}
        expect:
          - id: runs-on
            row: 16
            text: {en: It still runs out of the depot, zh: 列车仍驶出场段}
            point: signalling.on_track
            args: {track: transfer_track}
            becomes: true
            within: $depot_run_time
      - action: {en: The train reaches $platform, zh: 列车到达 $platform}
        expect:
          - {use: stops-and-stays, with: {id: revoked, row: 16}}
  - id: live
    title: {en: A live announcement, zh: 人工广播}
    steps:
      - action: {en: Speak to the depot from the ISCS, zh: 在 ISCS 上对场段讲话}
        do: {command: pa_pis.speak_in_depot, args: {microphone: local_iscs}}
        expect:
          - id: live
            row: 17
            text: {en: The depot's PA carries it, zh: 场段广播播出}
            point: pa_pis.depot_announcement
            args: {message: depot_live}
            becomes: true
            within: $announcement_time
