id: D.23.1
family: fault
title: {en: Handling a flood gate without proof, zh: 防淹门失去表示的处置}
source: {standard: DBJ33-FAO, table: D.23.1}
duration: 45 min
note:
  en: The gate stays open; only its contact is broken. The degraded mode is read as RM.
  zh: 门体保持打开，只断开其接点。“降级”理解为 RM。
subjects:
  - train
  - flood_gate
  - {kind: section, from: flood_gate.section}
  - {kind: platform, from: section.from}
  - {role: ahead, kind: platform, from: section.to}
sections:
  - id: inside
    title: {en: A train in the gate's area, zh: 列车在防淹门区域内}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_flood_gate}
    requires: &sound
      - {point: signalling.driving_mode, is: FAM}
      - {point: iscs.flood_gate_symbol, is: proved, within: $alarm_time}
      - {point: iscs.flood_gate_camera, args: {camera: gate}, is: false, within: $video_time}
    steps:
      - action: {en: Break the open-and-locked contact of $flood_gate, zh: 断开 $flood_gate 的“打开且锁闭”接点}
        do: {command: signalling.break_flood_gate_proof}
        expect:
          - {use: flood-gate-reported, with: {iscs_row: 1, video_row: 2, ats_row: 3}}
          - {use: gate-symbol, with: {row: 1, kind: flood_gate}}
          - {use: braked-and-kept, with: {row: 4}}
  - id: outside
    title: {en: A train outside the area, zh: 列车在区域外}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: ahead}
      - {command: signalling.reserve_flood_gate}
    requires: *sound
    steps:
      - action: {en: Break the contact while the train is on its way to $platform, zh: 列车驶向 $platform 时断开该接点}
        do: {command: signalling.break_flood_gate_proof}
        expect:
          - {use: stops-at-platform, with: {row: 5}}
          - id: kept
            row: 5
            text: {en: It goes no further, zh: 此后不再动车}
            point: signalling.on_mark
            is: true
            after: stops
            for: $dwell_and_departure
          - id: judged
            row: 6
            discipline: operations
            text: {en: Dispatcher and station tell the gate's state from the video, zh: 行调、站务凭视频判明门的状态}
          - id: repair
            row: 8
            discipline: operations
            text: {en: The maintenance dispatcher sends a team to the gate, zh: 维调派人检修该门}
      - {use: driver-takes-over, with: {row: 7, mode: CM}}
      - action: {en: Try to leave in CM, zh: 尝试以 CM 动车}
        do: {command: vehicle.drive_on}
        expect:
          - id: not-under-atp
            row: 9
            discipline: signalling
            text: {en: The train does not move under ATP, zh: ATP 防护下无法动车}
            point: vehicle.speed
            at_most: 0 km/h
            for: $departure_time
      - action: {en: "On the dispatcher's order, select RM", zh: 按行调命令转为 RM}
        do: {command: signalling.select_mode, args: {mode: RM}}
        expect:
          - id: degraded
            row: 9
            text: {en: The train is in RM, zh: 列车进入 RM}
            point: signalling.driving_mode
            becomes: RM
            within: $response_time
      - action: {en: Drive past the gate and look at it, zh: 驾驶通过该门并沿途查看}
        do: {command: vehicle.drive_slowly, args: {speed: $patrol_speed}}
        expect:
          - {use: driven-slowly, with: {row: 9, speed: $patrol_speed, to: ahead}}
          - id: looked
            row: 7
            discipline: operations
            text: {en: The driver reports on the tunnel and the gate, zh: 司机报告区间和门体情况}
