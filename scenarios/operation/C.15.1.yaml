id: C.15.1
family: operation
title: {en: Into the shed, zh: 列车入库}
source: {standard: DBJ33-FAO, table: C.15.1}
duration: 120 min
note:
  en: The change of duty is checked as the train passes the entry signal; the table's 1 m is finer than the ATS reports. Row 8 is tested after the train has jogged onto its mark.
  zh: 工况在列车越过入场信号机时检查；表中的 1 m 超出 ATS 的位置分辨率。第 8 行在列车跳跃对准后检查。
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
  - {role: outer, kind: train}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: run-in
    title: {en: Past a protected track, zh: 入库遇 SPKS 防护}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
      - {command: signalling.reserve_spks}
    steps:
      - action: {en: Let the train's plan bring it in to $zone, zh: 列车按计划回库至 $zone}
        do: {command: signalling.return_to_depot}
        expect:
          - id: route
            row: 1
            text: {en: The ATS gives it its destination and sets the route, zh: ATS 设置目的地并排出进路}
            all:
              - {point: signalling.bound_for_zone, is: true}
              - {point: signalling.route_to_zone, is: true}
            within: $departure_window
          - id: enters
            row: 2
            text: {en: It passes the entry signal, zh: 列车越过入场信号机}
            point: signalling.on_track
            args: {track: yard}
            becomes: true
            within: $depot_run_time
          - id: depot-duty
            row: 2
            text: {en: It is then on depot running duty, zh: 此时工况为场内运行}
            point: signalling.duty
            is: depot_running
            after: enters
            within: 3 s
      - action: {en: Turn $spks on, zh: 激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - id: waits
            row: 3
            text: {en: The train stops short of the shed and waits, zh: 列车在库前停车等待}
            all:
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.on_track, args: {track: yard}, is: true}
            within: $depot_run_time
            for: $watch_time
          - id: outside
            row: 3
            text: {en: It never enters the protected area, zh: 列车未进入防护区域}
            point: signalling.in_spks_area
            is: false
            until: waits
          - id: slow-before
            row: 6
            discipline: signalling
            text: {en: So far it keeps to $depot_speed, zh: 此前不超过 $depot_speed}
            point: vehicle.speed
            at_most: $depot_speed
            until: waits
      - action: {en: Reset $spks, zh: 复位 $spks}
        do: {command: signalling.reset_spks}
        expect:
          - id: stabled
            row: 5
            text: {en: The train runs on and stops on the mark, zh: 列车继续入库并停准}
            all:
              - {point: signalling.stopped_at_zone, is: true}
              - {point: signalling.on_mark, is: true}
            within: $depot_run_time
          - id: slow
            row: 6
            discipline: signalling
            text: {en: In the shed it keeps to $depot_speed, zh: 库内不超过 $depot_speed}
            point: vehicle.speed
            at_most: $depot_speed
            until: stabled
          - id: finished
            row: 7
            text: {en: Depot running ends and the destination is cleared, zh: 场内运行结束，目的地码清除}
            all:
              - {point: signalling.duty, is_not: depot_running}
              - {point: signalling.bound_for_zone, is: false}
            after: stabled
            within: $departure_window
  - id: protected
    title: {en: Inside a protected track, zh: 防护区域内的列车}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_spks}
    steps:
      - action: {en: Turn $spks on and give the stabled train a destination, zh: 激活 $spks 后为库内列车设置目的地}
        do:
          - {command: signalling.activate_spks}
          - {command: signalling.send_to_track, args: {track: headshunt}}
        expect:
          - id: area-protected
            row: 4
            text: {en: The depot ATS marks the protected area, zh: 车场 ATS 标出防护范围}
            point: signalling.local_spks_area_shown
            becomes: true
            within: $alarm_time
          - id: immobile
            row: 4
            discipline: signalling
            text: {en: The train does not move, zh: 列车不动}
            point: vehicle.speed
            at_most: 0 km/h
            for: $departure_window
  - id: short
    title: {en: A little short, zh: 小幅欠标}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
      - {command: signalling.plan_cleaning}
    steps:
      - action: {en: "Bring the train in 3 m short, with a cleaning planned", zh: 列车带清扫计划入库，欠标 3 m}
        do:
          - {command: signalling.offset_next_stop, args: {offset: -3 m}}
          - {command: signalling.return_to_depot}
        expect:
          - {use: misses-berth, with: {id: short, row: 10, range: $jog_range_short}}
          - id: alarm
            row: 9
            text: {en: The depot ATS reports the miss, zh: 车场 ATS 报未停准}
            point: signalling.local_train_alarm
            args: {alarm: stopped_short}
            is: true
            after: short
            within: $alarm_time
          - id: jogs-forward
            row: 10
            text: {en: It jogs onto the mark, zh: 列车跳跃对准}
            all:
              - {point: signalling.on_mark, is: true}
              - {point: signalling.jog_count, at_least: 1}
            after: short
            within: $jog_time
          - id: cleaning
            row: 8
            text: {en: It then starts its cleaning duty, zh: 随后转为清扫/检修}
            point: signalling.duty
            is: cleaning
            after: jogs-forward
            within: $departure_window
  - id: long
    title: {en: A little long, zh: 小幅冲标}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
      - {command: signalling.plan_sleep}
    steps:
      - action: {en: "Bring the train in 2 m long, with its sleep planned", zh: 列车带休眠计划入库，冲标 2 m}
        do:
          - {command: signalling.offset_next_stop, args: {offset: 2 m}}
          - {command: signalling.return_to_depot}
        expect:
          - {use: misses-berth, with: {id: long, row: 10, range: $jog_range_long}}
          - id: jogs-back
            row: 10
            text: {en: It jogs onto the mark, zh: 列车跳跃对准}
            all:
              - {point: signalling.on_mark, is: true}
              - {point: signalling.jog_count, at_least: 1}
            after: long
            within: $jog_time
          - id: sleeps
            row: 8
            text: {en: It then goes to sleep, zh: 随后休眠}
            point: signalling.wake_state
            is: asleep
            after: jogs-back
            within: $sleep_time
  - id: jogs-fail
    title: {en: Jogging fails, zh: 跳跃失败}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: "Bring the train in 4 m short, with jogs that fall short", zh: 列车欠标 4 m，且跳跃距离不足}
        do:
          - {command: signalling.inject_train_fault, args: {fault: jog_falls_short}}
          - {command: signalling.offset_next_stop, args: {offset: -4 m}}
          - {command: signalling.return_to_depot}
        expect:
          - {use: misses-berth, with: {id: missed, row: 11, range: $jog_range_short}}
          - id: gives-up
            row: 11
            text: {en: After $jog_attempts jogs the emergency brake applies, zh: 跳跃 $jog_attempts 次后施加紧急制动}
            all:
              - {point: signalling.jog_count, is: $jog_attempts}
              - {point: vehicle.emergency_brake, is: true}
            after: missed
            within: $jog_time
          - id: jog-alarm
            row: 11
            text: {en: The depot ATS reports that jogging failed, zh: 车场 ATS 报跳跃失败}
            point: signalling.local_train_alarm
            args: {alarm: jog_failed}
            is: true
            after: gives-up
            within: $alarm_time
  - id: far-short
    title: {en: Far short, zh: 大幅欠标}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: Bring the train in 8 m short, zh: 列车入库欠标 8 m}
        do:
          - {command: signalling.offset_next_stop, args: {offset: -8 m}}
          - {command: signalling.return_to_depot}
        expect:
          - id: far-short
            row: 12
            text: {en: It stops too far short for a jog, zh: 列车欠标，超出跳跃范围}
            all:
              - {point: signalling.stopped_at_zone, is: true}
              - {point: signalling.stop_error, below: $far_short}
            within: $depot_run_time
          - id: draws-up
            row: 12
            text: {en: It draws up to the mark by itself, zh: 列车自行前移停准}
            all:
              - {point: signalling.on_mark, is: true}
              - {point: signalling.driving_mode, is: FAM}
            after: far-short
            within: $jog_time
  - id: far-long
    title: {en: Far long, zh: 大幅冲标}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: Bring the train in 6 m long, zh: 列车入库冲标 6 m}
        do:
          - {command: signalling.offset_next_stop, args: {offset: 6 m}}
          - {command: signalling.return_to_depot}
        expect:
          - id: far-long
            row: 13
            text: {en: It stops too far past the mark for a jog, zh: 列车冲标，超出跳跃范围}
            all:
              - {point: signalling.stopped_at_zone, is: true}
              - {point: signalling.stop_error, above: $far_long}
            within: $depot_run_time
          - id: barred
            row: 13
            discipline: signalling
            text: {en: It does not move again, zh: 列车不再移动}
            point: vehicle.speed
            at_most: 0 km/h
            after: far-long
            for: $jog_time
  - id: conflict
    title: {en: Two trains for one track, zh: 同股道两列车}
    setup:
      - {command: signalling.stable_awake, of: outer}
      - {command: signalling.stable_behind, args: {other: $outer}}
    steps:
      - action: {en: Plan the outer train to return before the inner one, zh: 安排外侧列车先于里侧列车回库}
        do:
          - {command: signalling.plan_arrival, of: outer, args: {order: 1}}
          - {command: signalling.plan_arrival, args: {order: 2}}
        expect:
          - id: conflict
            row: 14
            text: {en: The depot ATS warns of the conflict, zh: 车场 ATS 提示计划冲突}
            point: signalling.local_train_alarm
            args: {alarm: plan_conflict}
            becomes: true
            within: $alarm_time
