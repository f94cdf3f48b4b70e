id: C.6.1
family: operation
title: {en: Arriving at a platform, zh: 列车进站}
source: {standard: DBJ33-FAO, table: C.6.1}
duration: 50 min
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: platform, from: spks.platform}
  - {role: origin, kind: platform, from: platform.previous}
  - {role: ahead, kind: platform, from: platform.next}
params:
  arrival_call_earliest:
    default: 250 m
    text: {en: Furthest from the platform that an arrival is announced, zh: 到站信息最早触发时距站台的距离}
    source: DBJ33-FAO C.6.1 (200 m); the tolerance is faoctl's
  arrival_call_latest:
    default: 150 m
    text: {en: Nearest to the platform that the announcement starts, zh: 到站信息最迟触发时距站台的距离}
    source: DBJ33-FAO C.6.1 (200 m); the tolerance is faoctl's
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: arrival
    title: {en: An ordinary stop, zh: 正常进站}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: The train approaches $platform, zh: 列车接近 $platform}
        expect:
          - id: near
            row: 1
            text: {en: It comes within $arrival_call_earliest, zh: 列车进入站前 $arrival_call_earliest}
            all:
              - {point: signalling.distance_to_platform, at_most: $arrival_call_earliest}
              - {point: signalling.distance_to_platform, above: 0 m}
            within: $run_time
          - id: train-not-yet
            row: 1
            discipline: vehicle
            text: {en: Until then the train tells of no arrival, zh: 此前车内不报站}
            all:
              - {point: pa_pis.train_announcement, args: {message: arriving}, is: false}
              - {point: pa_pis.train_display, args: {message: arriving}, is: false}
            until: near
          - id: platform-not-yet
            row: 2
            text: {en: Nor does the platform, zh: 此前站台不报到站}
            all:
              - {point: pa_pis.platform_announcement, args: {message: arriving}, is: false}
              - {point: pa_pis.platform_display, args: {message: arriving}, is: false}
            until: near
          - id: train-told
            row: 1
            discipline: vehicle
            text:
              en: By $arrival_call_latest the train announces and displays it
              zh: 站前 $arrival_call_latest 之前车内广播和屏幕报站
            all:
              - {point: pa_pis.train_announcement, args: {message: arriving}, is: true}
              - {point: pa_pis.train_display, args: {message: arriving}, is: true}
              - {point: signalling.distance_to_platform, at_least: $arrival_call_latest}
            after: near
            within: $stopping_time
          - id: platform-told
            row: 2
            text: {en: So does the platform, zh: 站台广播和屏幕同样报到站}
            all:
              - {point: pa_pis.platform_announcement, args: {message: arriving}, is: true}
              - {point: pa_pis.platform_display, args: {message: arriving}, is: true}
              - {point: signalling.distance_to_platform, at_least: $arrival_call_latest}
            after: near
            within: $stopping_time
      - action: {en: The train makes its stop, zh: 列车停站}
        expect:
          - id: stops
            row: 3
            text: {en: It stops at the platform, zh: 列车在站台停车}
            point: signalling.stopped_at_platform
            is: true
            within: $run_time
          - id: accuracy
            row: 3
            text: {en: Its stopping error is within $stop_window, zh: 停车误差在 $stop_window 内}
            point: signalling.stop_error
            between: $stop_window
            after: stops
          - {use: doors-open, with: {id: open, row: 4, after: stops}}
          - id: countdown
            row: 4
            text: {en: The ATS counts the dwell down, zh: ATS 开始停站倒计时}
            point: signalling.dwell_countdown
            is: true
            after: stops
            within: $door_time
          - {use: doors-shown, with: {id: shown-open, row: 6, status: open, name: {en: open, zh: 打开}, after: open}}
          - {use: doors-close, with: {id: closed, row: 5, after: open}}
          - {use: doors-shown, with: {id: shown-closed, row: 6, status: closed, name: {en: closed, zh: 关闭}, after: closed}}
          - {use: departs, with: {id: leaves, row: 5, after: closed}}
  - id: skip
    title: {en: A skip outlasts the link to the ATS, zh: 跳停后 ATS 通信中断}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.reserve_platform, of: ahead}
    steps:
      - action: {en: Have the train skip $platform, zh: 设置列车跳停 $platform}
        do: {command: signalling.skip_for_train}
        expect:
          - id: skip-shown
            row: 7
            text: {en: The station and central ATS show the skip, zh: 车站和中央 ATS 均显示跳停}
            all:
              - {point: signalling.train_skips, is: true}
              - {point: signalling.local_train_skips, is: true}
            within: $alarm_time
      - action: {en: Cut the link between ATS and CC, zh: 断开 ATS 与 CC 的通信}
        do: {command: signalling.inject_train_fault, args: {fault: ats_link_down}}
        expect:
          - {use: ats-link-lost, with: {id: skip-cut-off, row: 8}}
          - {use: passes-platform, with: {id: skips, row: 8}}
      - action: {en: The train reaches $ahead, zh: 列车到达 $ahead}
        expect:
          - {use: stops-and-stays, with: {id: next, row: 8, at: ahead}}
  - id: hold
    title: {en: A hold outlasts the link to the ATS, zh: 扣车后 ATS 通信中断}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: Hold the train at $platform, zh: 将列车扣在 $platform}
        do: {command: signalling.hold_train}
        expect:
          - id: hold-shown
            row: 9
            text: {en: The station and central ATS show the hold, zh: 车站和中央 ATS 均显示扣车}
            all:
              - {point: signalling.train_held_at, is: true}
              - {point: signalling.local_train_held_at, is: true}
            within: $alarm_time
      - action: {en: Cut the link between ATS and CC, zh: 断开 ATS 与 CC 的通信}
        do: {command: signalling.inject_train_fault, args: {fault: ats_link_down}}
        expect:
          - {use: ats-link-lost, with: {id: hold-cut-off, row: 10}}
          - {use: stops-and-stays, with: {id: held, row: 10}}
  - id: outside
    title: {en: An SPKS ahead, zh: 前方 SPKS 激活}
    setup:
      - {command: signalling.place_before_platform, of: origin}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
      - {command: signalling.skip_for_train, of: origin}
    steps:
      - action:
          en: Turn $spks on while the train runs towards its area, with no stop before it
          zh: 列车不停站驶向防护区域时激活 $spks
        do: {command: signalling.activate_spks}
        expect:
          - id: alarm
            row: 11
            text: {en: The station and central ATS report it, zh: 车站和中央 ATS 均报警}
            all:
              - {point: signalling.spks_alarm, args: {alarm: spks_active}, is: true}
              - {point: signalling.local_spks_alarm, args: {alarm: spks_active}, is: true}
            within: $alarm_time
          - id: halts
            row: 11
            discipline: signalling
            text: {en: The train stops and waits, zh: 列车停车等待}
            all:
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: vehicle.doors_closed, is: true}
            within: $run_time
            for: $longest_dwell
          - id: stays-out
            row: 11
            text: {en: "It stays outside the area, with no emergency brake", zh: 不进入防护区域，无紧急制动}
            all:
              - {point: signalling.in_spks_area, is: false}
              - {point: signalling.emergency_brake, is: false}
            until: halts
  - id: inside
    title: {en: An SPKS around the train, zh: 所在区域 SPKS 激活}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.reserve_spks}
    requires:
      - {point: signalling.in_spks_area, is: true}
      - {point: vehicle.speed, above: 5 km/h}
    steps:
      - action: {en: Turn $spks on, zh: 激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - id: brakes
            row: 12
            discipline: signalling
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: vehicle.emergency_brake
            becomes: true
            within: $response_time
          - id: stands
            row: 12
            discipline: signalling
            text: {en: The train stops, zh: 列车停车}
            point: vehicle.speed
            at_most: 0 km/h
            within: $stopping_time
          - id: inside-alarm
            row: 12
            text: {en: The station and central ATS report it, zh: 车站和中央 ATS 均报警}
            all:
              - {point: signalling.spks_alarm, args: {alarm: spks_active}, is: true}
              - {point: signalling.local_spks_alarm, args: {alarm: spks_active}, is: true}
            within: $alarm_time
