id: C.5.1
family: operation
title: {en: Entering service, zh: 进入正线服务}
source: {standard: DBJ33-FAO, table: C.5.1}
duration: 100 min
subjects: [train, {kind: zone, where: {area: depot}}, platform]
params:
  route_on_least:
    default: 825 s
    text: {en: "Earliest route, for a start in 15 minutes", zh: 15 分钟后自转换轨发车时，进路最早排出的时间}
    source: DBJ33-FAO C.5.1 (1 min ahead); the tolerance is faoctl's
  route_on_most:
    default: 860 s
    text: {en: "Latest route, for a start in 15 minutes", zh: 15 分钟后自转换轨发车时，进路最迟排出的时间}
    source: DBJ33-FAO C.5.1 (1 min ahead); the tolerance is faoctl's
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: planned
    title: {en: A timetabled train, zh: 计划列车}
    setup:
      - {command: signalling.plan_train_number, args: {number: $first_train_number}}
    steps:
      - action: {en: Let the train leave the depot, zh: 列车出库}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - {use: reaches-transfer-track, with: {id: transfer, row: 1}}
          - id: number
            row: 1
            text: {en: It gets the number $first_train_number, zh: 领到车次号 $first_train_number}
            point: signalling.train_number
            is: $first_train_number
            after: transfer
            within: $departure_window
          - id: route
            row: 4
            text: {en: The ATS sets the route to $platform, zh: ATS 排出至 $platform 的进路}
            point: signalling.route_to_platform
            is: true
            after: transfer
            within: $departure_window
          - id: radio
            row: 7
            text: {en: Its radio changes to the main line's channel, zh: 电台切到正线频道}
            point: signalling.radio_channel
            becomes: main_line
            within: $depot_run_time
          - id: radio-there
            row: 7
            text: {en: It does so on the transfer track, zh: 切换发生在转换轨}
            point: signalling.on_track
            args: {track: transfer_track}
            is: true
            after: radio
            within: 3 s
          - id: duty
            row: 8
            text: {en: The vehicle is given the main-line duty, zh: 车辆收到正线服务工况}
            point: vehicle.duty
            is: main_line
            after: transfer
            within: $departure_window
          - {use: saloon-in-service, with: {id: service, after: duty, air: 8, main: 8, emergency: 8}}
  - id: unplanned
    title: {en: A train outside the timetable, zh: 非计划列车}
    steps:
      - action: {en: Send the train out with no trip in the timetable, zh: 使无计划车次的列车出库}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - {use: reaches-transfer-track, with: {id: unplanned, row: 2}}
          - id: no-number
            row: 2
            text: {en: It has no number, zh: 该车没有车次号}
            point: signalling.train_numbered
            is: false
            after: unplanned
            for: 5 s
      - action: {en: Number it by hand, zh: 人工设置车次号}
        do: {command: signalling.assign_train_number, args: {number: $second_train_number}}
        expect:
          - id: by-hand
            row: 2
            text: {en: The ATS shows that number, zh: ATS 显示所设车次号}
            point: signalling.train_number
            becomes: $second_train_number
            within: $response_time
  - id: unmatched
    title: {en: Numbering fails, zh: 自动领号失败}
    setup:
      - {command: signalling.plan_train_number, args: {number: $first_train_number}}
    steps:
      - action: {en: Make the numbering fail and let the train leave, zh: 模拟领号失败，列车出库}
        do:
          - {command: signalling.inject_train_fault, args: {fault: numbering_fails}}
          - {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - {use: reaches-transfer-track, with: {id: unmatched, row: 3}}
          - id: unnumbered
            row: 3
            text: {en: It gets no number, zh: 该车未领到车次号}
            point: signalling.train_numbered
            is: false
            after: unmatched
            for: 5 s
      - action: {en: Number it by hand, zh: 人工设置车次号}
        do: {command: signalling.assign_train_number, args: {number: $first_train_number}}
        expect:
          - id: put-right
            row: 3
            text: {en: The ATS shows that number, zh: ATS 显示所设车次号}
            point: signalling.train_number
            becomes: $first_train_number
            within: $response_time
  - id: late
    title: {en: A late train, zh: 晚点列车}
    steps:
      - action: {en: Let the train leave when it is already due off the transfer track, zh: 在转换轨发车时刻已到时才出库}
        do:
          - {command: signalling.leave_depot, args: {notice: 30 s}}
          - {command: signalling.time_service_start, args: {notice: 0 s}}
        expect:
          - {use: reaches-transfer-track, with: {id: late, row: 5}}
          - id: at-once
            row: 5
            text: {en: Its route is set at once, zh: 进路立即排出}
            point: signalling.route_to_platform
            is: true
            after: late
            within: $response_time
  - id: early
    title: {en: An early train, zh: 早点列车}
    steps:
      - action: {en: "Let the train leave, due off the transfer track in 15 minutes", zh: 列车出库，转换轨发车时刻在 15 分钟后}
        do:
          - {command: signalling.leave_depot, args: {notice: 30 s}}
          - {command: signalling.time_service_start, args: {notice: 15 min}}
        expect:
          - id: stands
            row: 6
            text: {en: It stops on the transfer track, zh: 列车停在转换轨}
            all:
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $depot_run_time
          - id: route-due
            row: 6
            text: {en: Its route is set one minute before it is due, zh: 进路在发车前 1 分钟排出}
            point: signalling.route_to_platform
            becomes: true
            not_before: $route_on_least
            within: $route_on_most
          - id: waits
            row: 6
            discipline: signalling
            text: {en: It waits until then, zh: 此前列车不动}
            point: vehicle.speed
            at_most: 0 km/h
            after: stands
            until: route-due
          - id: on-time
            row: 6
            discipline: signalling
            text: {en: It leaves on time, zh: 列车按点驶出}
            point: vehicle.speed
            above: 1 km/h
            after: route-due
            not_before: 40 s
            within: 90 s
  - id: sent-early
    title: {en: Sent off ahead of time, zh: 提前发车}
    steps:
      - action:
          en: Plan the train to leave in 10 minutes, and the transfer track in 30
          zh: 计划列车 10 分钟后出库、30 分钟后驶出转换轨
        do:
          - {command: signalling.leave_depot, args: {notice: 10 min}}
          - {command: signalling.time_service_start, args: {notice: 30 min}}
        expect:
          - id: in-shed
            row: 9
            discipline: signalling
            text: {en: It waits in the shed, zh: 列车在库内等点}
            point: vehicle.speed
            at_most: 0 km/h
            for: $watch_time
      - action: {en: Send it off from the shed, zh: 在库内下达提前发车}
        do: {command: signalling.depart_early}
        expect:
          - id: from-shed
            row: 9
            discipline: signalling
            text: {en: It leaves at once, zh: 列车随即出库}
            point: vehicle.speed
            above: 1 km/h
            within: $departure_window
          - id: waits-again
            row: 9
            text: {en: It waits on the transfer track, zh: 列车在转换轨等点}
            all:
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $depot_run_time
            for: $watch_time
      - action: {en: Send it off from the transfer track, zh: 在转换轨下达提前发车}
        do: {command: signalling.depart_early}
        expect:
          - id: from-transfer
            row: 9
            discipline: signalling
            text: {en: It leaves at once, zh: 列车随即驶出}
            point: vehicle.speed
            above: 1 km/h
            within: $departure_window
          - id: dwelling
            row: 9
            text: {en: It opens its doors at $platform, zh: 列车在 $platform 开门}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: vehicle.doors_open, is: true}
            after: from-transfer
            within: $run_time
      - action: {en: Send it off from the platform, zh: 在站台下达提前发车}
        do: {command: signalling.depart_early}
        expect:
          - id: cut-short
            row: 9
            discipline: signalling
            text: {en: The doors close before the dwell is over, zh: 停站时间未到即关门}
            point: vehicle.doors_closed
            is: true
            after: dwelling
            within: $shortest_dwell
          - {use: departs, with: {id: from-platform, row: 9, after: cut-short}}
