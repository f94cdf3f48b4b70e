id: E.10.1
family: emergency
title: {en: A drill for rescuing a failed train, zh: 故障车救援演练}
source: {standard: DBJ33-FAO, table: E.10.1}
duration: 4 h
exclusive: true
note:
  en: >-
    Three failed traction inverters stand for the fault. The train behind pushes the failed one to the platform beyond
    the next. The dispatcher keeps the drill's times; they are not judged. A failed trial pull ends the run.
  zh: 用三台牵引逆变器故障模拟故障车，由后车将其推进至再下一个站台。演练的时间节点由行调掌握，不作判定。试拉不合格即终止测试。
subjects:
  - train
  - {role: rescuer, kind: train}
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
  - {role: ahead, kind: platform, from: platform.next}
  - {kind: spks, from: platform.spks}
params:
  rescue_gap: {default: 15 m, text: {en: Where the rescuer stops before coupling, zh: 救援车连挂前的停车距离}, source: DBJ33-FAO E.10.1}
  first_try_after:
    default: 4 min
    text: {en: When the driver is asked whether the train moves, zh: 询问能否动车的时刻}
    source: DBJ33-FAO E.10.1
  second_try_after:
    default: 6 min
    text: {en: When emergency traction is tried, zh: 试用紧急牵引的时刻}
    source: DBJ33-FAO E.10.1
  rescue_after: {default: 8 min, text: {en: When the rescue begins, zh: 启动救援的时刻}, source: DBJ33-FAO E.10.1}
setup:
  - {command: signalling.place_at_platform, of: [rescuer, origin]}
  - {command: signalling.reserve_platform, of: [rescuer, ahead]}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.driving_mode, of: rescuer, is: FAM}
sections:
  - id: platform
    title: {en: The train fails at a platform, zh: 故障车在站台}
    setup:
      - {command: signalling.place_at_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.join_test, of: rescuer, args: {other: $train}}
    steps:
      - action: {en: Fail three traction inverters of $train, zh: 使 $train 的三台牵引逆变器故障}
        do:
          - &first {command: vehicle.inject_unit_fault, args: {fault: traction_inverter_fault, unit: "1"}}
          - &second {command: vehicle.inject_unit_fault, args: {fault: traction_inverter_fault, unit: "2"}}
          - &third {command: vehicle.inject_unit_fault, args: {fault: traction_inverter_fault, unit: "3"}}
        expect:
          - use: ats-train-alarm
            with: {id: alarm, row: 1, alarm: traction_inverter_fault, text: &alarm {en: The central ATS reports the fault, zh: 中央 ATS 报出该故障}}
          - id: no-boarding
            row: 5
            text: {en: The boarding lamps are still dark, zh: 登乘灯此时不亮}
            point: vehicle.boarding_lamps_on
            is: false
            for: $try_time
      - action: {en: "The dispatcher brakes it, so that a driver may board", zh: 行调远程制动，以便司机上车}
        do: {command: signalling.apply_remote_brake}
        expect:
          - {use: remote-brake-holds, with: {row: 2}}
          - {use: boarding-allowed, with: {row: 5}}
      - {use: held-behind, with: {row: 3}}
      - {use: train-is-told, with: {row: 4}}
      - use: rescue-decided
        first_row: 6
        with:
          first_try: {en: "$first_try_after after the fault, release the brake and try to move", zh: 故障后 $first_try_after，缓解制动并尝试动车}
          second_try: {en: "After $second_try_after, try emergency traction", zh: 满 $second_try_after，试用紧急牵引}
      - {use: service-adjusted, with: {workings_row: 11, delay_row: 16}}
      - action: {en: "After $rescue_after, start the rescue; the driver opens the doors of $train", zh: 满 $rescue_after 启动救援，$train 司机开门清客}
        do: {command: vehicle.open_doors_from_cab}
        expect:
          - id: emptied
            row: 12
            discipline: operations
            text: {en: "Driver and station confirm that it is empty, and ready for the rescue", zh: 司机与车站确认车已清空，可以救援}
      - {use: trains-coupled, with: {rows: {sets_off: 10, prepared: 13, coupled: 14, cut_out: 15}}}
      - {use: rescue-routed, first_row: 17}
      - {use: rescue-ends, first_row: 20}
  - id: tunnel
    title: {en: The train fails between stations, zh: 故障车在区间}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
      - {command: signalling.join_test, of: rescuer, args: {other: $train}}
    steps:
      - action: {en: Let $train run well into $section, zh: 待 $train 驶入 $section 一段距离}
        expect:
          - {id: under-way, text: {en: It is under way, zh: 列车在运行}, point: vehicle.speed, above: 5 km/h, for: $watch_time}
      - action:
          en: Fail three traction inverters of $train; the dispatcher brakes it and holds trains at $origin
          zh: 使 $train 的三台牵引逆变器故障；行调远程制动该车，并在 $origin 扣车
        do: [*first, *second, *third, {command: signalling.apply_remote_brake}, {command: signalling.hold_platform, of: origin}]
        expect:
          - {use: ats-train-alarm, with: {id: tunnel-alarm, row: 23, alarm: traction_inverter_fault, text: *alarm}}
          - {use: remote-brake-holds, with: {row: 24}, prefix: tunnel}
          - id: tunnel-hold
            row: 25
            text: {en: The ATS shows the hold, zh: ATS 显示扣车生效}
            point: signalling.platform_held
            of: origin
            becomes: true
            within: $alarm_time
          - id: stands
            text: {en: The train comes to a stand, zh: 列车停稳}
            point: vehicle.speed
            becomes: 0 km/h
            within: $stopping_time
          - id: first-notice
            row: 26
            text: {en: It announces the stop at once, zh: 随即播放临时停车广播}
            point: pa_pis.temporary_stop_plays
            becomes: 1
            after: stands
            within: $announcement_time
          - id: second-notice
            row: 26
            text: {en: And again after two minutes, zh: 2 min 时再播一次}
            point: pa_pis.temporary_stop_plays
            becomes: 2
            after: stands
            not_before: $second_stop_notice_earliest
            within: $second_stop_notice_latest
          - id: third-notice
            row: 26
            text: {en: And after five, zh: 5 min 时播第三次}
            point: pa_pis.temporary_stop_plays
            becomes: 3
            after: stands
            not_before: $third_stop_notice_earliest
            within: $third_stop_notice_latest
          - id: driver-called
            row: 27
            discipline: operations
            text: {en: The station passes the dispatcher's call on to a driver, zh: 车站把行调的通知转达给司机}
      - action: {en: The driver books into the tunnel; the station turns $spks on, zh: 司机登记下区间，车站激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - {use: spks-reported, with: {id: spks, row: 28, alarm: spks_active}}
          - {use: track-protected}
          - id: may-board
            row: 29
            text: {en: The boarding lamps are green, zh: 登乘灯为绿色}
            point: vehicle.boarding_lamps_on
            is: true
            within: $response_time
            for: $try_time
      - {use: staff-get-on, with: {row: 29}}
      - action: {en: "With the driver aboard, turn $spks off", zh: 司机上车后复位 $spks}
        do: {command: signalling.reset_spks}
      - {use: service-adjusted, with: {workings_row: 30, delay_row: 31}, prefix: tunnel}
      - use: rescue-decided
        first_row: 32
        prefix: tunnel
        with:
          first_try: {en: Release the brake and try to move, zh: 缓解制动并尝试动车}
          second_try: {en: Try emergency traction, zh: 试用紧急牵引}
      - action: {en: The dispatcher starts the rescue, zh: 行调启动救援}
        expect:
          - id: ready
            row: 37
            discipline: operations
            text: {en: The failed train's driver reports ready for it, zh: 故障车司机报告可以救援}
      - {use: trains-coupled, with: {rows: {sets_off: 36, prepared: 38, coupled: 39, cut_out: 40}}, prefix: tunnel}
      - {use: rescue-routed, first_row: 41, prefix: tunnel}
      - action: {en: Push $train into $platform, zh: 将 $train 推进至 $platform}
        do: {command: vehicle.push_to_platform, of: [rescuer, platform]}
        expect:
          - id: at-platform
            row: 44
            text: {en: It stops on the mark, zh: 故障车停准}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.on_mark, is: true}
            within: $slow_run_time
      - action: {en: Open its doors and clear it, zh: 开门清客}
        do: {command: vehicle.open_doors_from_cab}
        expect:
          - {id: tunnel-emptied, row: 44, discipline: operations, text: {en: It is empty before it goes on, zh: 清空后才继续运行}}
      - {use: rescue-ends, first_row: 45, prefix: tunnel}
