id: B.10.1
family: operation
title: {en: The inspection train, zh: 轧道车运行}
source: {standard: DBJ33-FAO, table: B.10.1}
duration: 45 min
note:
  en: The scan calls it a rail vehicle; it is the passenger train that makes the day's first, empty run. Choose the first platform after the depot.
  zh: 扫描件中写作“轨道车”，实为每日首趟空驶的轧道车。请选择出库后的第一个站台。
subjects: [train, {kind: zone, where: {area: depot}}, platform]
setup:
  - {command: signalling.stable_asleep}
  - {command: signalling.reserve_platform}
  - {command: signalling.plan_inspection}
  - {command: signalling.plan_train_number, args: {number: $first_train_number}}
requires:
  - {point: signalling.wake_state, is: asleep}
steps:
  - action: {en: "Let the day's plan wake the train, and its departure time pass", zh: 按计划唤醒列车，并等到出库时刻过后}
    do: {command: signalling.leave_depot, args: {notice: 1 min}}
    expect:
      - id: awake
        indicator: wake_up
        row: 1
        text: {en: The train wakes into FAM, zh: 列车唤醒，进入 FAM}
        all:
          - {point: signalling.wake_state, is: awake}
          - {point: signalling.driving_mode, is: FAM}
        within: $wake_up_time
      - id: signalled
        row: 1
        text: {en: Its signal clears, zh: 出库信号开放}
        point: signalling.zone_signal_clear
        is: true
        after: awake
        within: $route_time
      - id: stays
        row: 1
        discipline: signalling
        text: {en: It does not leave by itself, zh: 列车不自行发车}
        point: vehicle.speed
        at_most: 0 km/h
        after: signalled
        for: 2 min
  - action: {en: The driver keys in and selects CM, zh: 司机打开钥匙并选择 CM}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: CM}}
    expect:
      - id: manual
        row: 2
        text: {en: The train is in CM, zh: 列车转为 CM}
        point: signalling.driving_mode
        becomes: CM
        within: $response_time
  - action: {en: The driver takes it out of the depot, zh: 司机驾车出库}
    do: {command: vehicle.drive_on}
    expect:
      - id: leaves
        row: 2
        text: {en: "It leaves in CM, shown on the ATS as the inspection train", zh: 列车以 CM 出库，ATS 标识为轧道车}
        all:
          - {point: signalling.on_track, args: {track: yard}, is: true}
          - {point: signalling.driving_mode, is: CM}
          - {point: signalling.train_role, is: inspection}
        within: $departure_window
  - action: {en: The train runs onto the transfer track, zh: 列车驶上转换轨}
    expect:
      - id: number
        row: 3
        text: {en: There the ATS gives it the number $first_train_number, zh: ATS 在此将车次号更新为 $first_train_number}
        all:
          - {point: signalling.train_number, is: $first_train_number}
          - {point: signalling.on_track, args: {track: transfer_track}, is: true}
        within: $depot_run_time
  - action: {en: The driver runs into $platform and stops, zh: 司机驶入 $platform 停车}
    expect:
      - id: stops
        row: 7
        text: {en: The train stands on the mark in CM, zh: 列车以 CM 停准}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.on_mark, is: true}
          - {point: signalling.driving_mode, is: CM}
        within: $run_time
        for: $watch_time
      - id: train-silent
        row: 4
        discipline: vehicle
        text: {en: The train neither announces nor displays an arrival, zh: 车内广播和屏幕均不报站}
        all:
          - {point: pa_pis.train_announcement, args: {message: arriving}, is: false}
          - {point: pa_pis.train_display, args: {message: arriving}, is: false}
        until: stops
      - id: platform-silent
        row: 5
        text: {en: Nor does the platform, zh: 站台广播和屏幕均不报到站}
        all:
          - {point: pa_pis.platform_announcement, args: {message: arriving}, is: false}
          - {point: pa_pis.platform_display, args: {message: arriving}, is: false}
        until: stops
      - id: not-first-train
        row: 6
        text: {en: The platform does not show it as the first train, zh: 站台屏幕不把它当作首班车}
        point: pa_pis.platform_next_train
        is_not: $train
        until: stops
  - {use: back-to-fam, with: {row: 7}}
  - action: {en: The train enters service, zh: 列车投入运营}
    expect:
      - id: duty
        row: 8
        text: {en: It is on main-line duty, zh: 工况为正线服务}
        point: signalling.duty
        is: main_line
        after: fam
        within: $response_time
      - id: exit-route
        row: 9
        text: {en: The ATS sets its route out of the platform, zh: ATS 排出出站进路}
        point: signalling.exit_route_set
        is: true
        after: fam
        within: $route_time
      - id: departs
        row: 10
        text: {en: It leaves by itself in FAM, zh: 列车以 FAM 自行驶离}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: vehicle.speed, above: 5 km/h}
        after: fam
        within: $departure_window
