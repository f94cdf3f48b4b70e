id: C.4.1
family: operation
title: {en: The inspection run, zh: 轧道车运行}
source: {standard: DBJ33-FAO, table: C.4.1}
duration: 90 min
note:
  en: Choose the first platform after the depot, and for `section` a turn-back track that a spare can stand in.
  zh: 请选择出库后的第一个站台；`section` 选可停放备用车的折返线。
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {role: other_spks, kind: spks}
  - {kind: zone, from: spks.zone}
  - {kind: platform, where: {turnback: none}}
  - {role: ahead, kind: platform, from: platform.next}
  - {kind: section, where: {use: turnback}}
params:
  inspection_speed:
    default: 45 km/h
    text: {en: Top speed of the inspection train, zh: 轧道车限速}
    source: set by the project (DBJ33-FAO C.4.1 gives no figure)
sections:
  - id: inspection
    title: {en: "Out with a driver, on in FAM", zh: 人工轧道后投入运营}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_spks}
      - {command: signalling.reserve_spks, of: other_spks}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_platform, of: ahead}
      - {command: signalling.plan_train_number, args: {number: $first_train_number}}
    steps:
      - action: {en: Plan the train as the inspection train, zh: 将列车排为轧道车}
        do:
          - {command: signalling.plan_inspection}
          - {command: signalling.leave_depot, args: {notice: 1 min}}
        expect:
          - id: awake
            row: 1
            text: {en: "It wakes by itself, shown as the inspection train", zh: 列车自动唤醒，标识为轧道车}
            all:
              - {point: signalling.wake_state, is: awake}
              - {point: signalling.train_role, is: inspection}
            within: $wake_up_time
          - id: route
            row: 2
            text: {en: Its route out is set, zh: 出库进路排出}
            point: signalling.route_to_track
            args: {track: transfer_track}
            is: true
            after: awake
            within: $route_time
          - id: stays
            row: 3
            text: {en: It stands by in FAM past its departure time, zh: 过了发车时刻仍以 FAM 待命}
            all:
              - {point: signalling.driving_mode, is: FAM}
              - {point: signalling.duty, is: standby}
              - {point: vehicle.speed, at_most: 0 km/h}
            after: route
            for: 2 min
      - action: {en: "The driver signs in, and the depot turns $spks on", zh: 司机登记，场调激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - id: lamp
            row: 4
            text: {en: The lamp at the way in lights, zh: 入口指示灯亮}
            point: signalling.spks_lamp
            becomes: true
            within: $response_time
          - {use: track-protected, with: {desk: signalling.local_spks_area_shown}}
      - action: {en: Present a card there and at $other_spks, zh: 在该入口及 $other_spks 入口刷卡}
        do:
          - {command: iscs.swipe_card}
          - {command: iscs.swipe_card, of: other_spks}
        expect:
          - id: admitted
            row: 5
            text: {en: The protected area's door unlocks, zh: 已防护区域的门解锁}
            point: iscs.access_door_unlocked
            becomes: true
            within: $response_time
          - id: refused
            row: 5
            text: {en: The other stays locked, zh: 另一区域的门不解锁}
            point: iscs.access_door_unlocked
            of: other_spks
            is: false
            for: $watch_time
      - action: {en: "The driver boards and selects CM, and $spks is reset", zh: 司机登车选择 CM，复位 $spks}
        do:
          - {command: vehicle.turn_on, args: {switch: driver_key}}
          - {command: signalling.select_mode, args: {mode: CM}}
          - {command: signalling.reset_spks}
        expect:
          - id: manual
            row: 6
            text: {en: The train is in CM, zh: 列车转为 CM}
            point: signalling.driving_mode
            becomes: CM
            within: $response_time
      - action: {en: The driver runs out and through $platform, zh: 司机驾车出库并通过 $platform}
        do: {command: vehicle.drive_through}
        expect:
          - id: number
            row: 6
            text:
              en: On the transfer track it gets the number $first_train_number
              zh: 在转换轨领到车次号 $first_train_number
            all:
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
              - {point: signalling.train_number, is: $first_train_number}
            within: $depot_run_time
      - action: {en: The train passes $platform and stops at $ahead, zh: 列车通过 $platform，停在 $ahead}
        expect:
          - {use: passes-platform, with: {id: passes, row: 7}}
          - id: finished
            row: 7
            text: {en: It ends its run at $ahead, zh: 轧道至 $ahead 结束}
            all:
              - {point: signalling.stopped_at_platform, of: ahead, is: true}
              - {point: signalling.on_mark, is: true}
            after: passes
            within: $run_time
          - id: slow
            row: 7
            discipline: signalling
            text: {en: It keeps to $inspection_speed, zh: 全程不超过 $inspection_speed}
            point: vehicle.speed
            at_most: $inspection_speed
            until: finished
          - id: announced
            row: 8
            text: {en: The platform announces that it does not stop, zh: 站台广播告知该车不停}
            point: pa_pis.platform_announcement
            args: {message: stop_skipped}
            becomes: true
            within: $run_time
          - id: displayed
            row: 9
            text: {en: The platform's displays say so, zh: 站台屏幕告知该车不停}
            point: pa_pis.platform_display
            args: {message: stop_skipped}
            becomes: true
            within: $run_time
          - id: not-first-train
            row: 9
            text: {en: They do not show it as the first train, zh: 屏幕不把它当作首班车}
            point: pa_pis.platform_next_train
            is_not: $train
            until: passes
      - {use: back-to-fam, with: {row: 10}}
      - action: {en: The train enters service, zh: 列车投入运营}
        expect:
          - id: in-service
            row: 10
            text: {en: It leaves as a passenger train on main-line duty, zh: 列车以正线服务工况载客发车}
            all:
              - {point: signalling.duty, is: main_line}
              - {point: signalling.train_role, is: passenger}
              - {point: vehicle.speed, above: 5 km/h}
            after: fam
            within: $departure_window
  - id: passenger
    title: {en: A train numbered on the transfer track, zh: 转换轨领号的列车}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_platform}
      - {command: signalling.plan_train_number, args: {number: $first_train_number}}
    steps:
      - action: {en: Let the train leave in FAM, zh: 列车以 FAM 出库}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: numbered
            row: 11
            text: {en: It gets its number, zh: 列车领到车次号}
            point: signalling.train_number
            becomes: $first_train_number
            within: $depot_run_time
      - action: {en: The train reaches $platform, zh: 列车到达 $platform}
        expect:
          - {use: stops-at-platform, with: {row: 11}}
          - {use: doors-open, with: {id: open, row: 11, after: stops}}
  - id: spare
    title: {en: Straight to a turn-back track, zh: 直接进折返线备用}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_section}
    steps:
      - action: {en: Plan the train to stand by in $section, zh: 计划列车进入 $section 备用}
        do: {command: signalling.leave_depot_as_spare, args: {notice: 30 s}}
        expect:
          - id: spare
            row: 12
            text: {en: It runs there by itself and is shown as a spare, zh: 列车自行到达，标识为备用车}
            all:
              - {point: signalling.in_section, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.train_role, is: spare}
            within: 30 min
