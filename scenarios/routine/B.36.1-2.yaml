id: B.36.1-2
family: routine
title: {en: "Loss of proof, each flood gate", zh: 防淹门监控及联动（逐个防淹门）}
source: {standard: DBJ33-FAO, table: B.36.1-2}
duration: 15 min
note:
  en: The gate stays open; only its contact is broken. Break it before the train has passed the gate.
  zh: 门体保持打开，只断开其接点。须在列车越过该门之前断开。
routine:
  columns:
    - {en: "Train running: ATS alarm", zh: 已出站：ATS 报警}
    - {en: "Train running: emergency brake", zh: 已出站：紧急制动}
    - {en: "Train running: video and caption", zh: 已出站：视频及水印}
    - {en: "Train running: ISCS alarm", zh: 已出站：ISCS 报警}
    - {en: "Train standing: ATS alarm", zh: 停站时：ATS 报警}
    - {en: "Train standing: kept, DMI warns", zh: 停站时：不动车，DMI 提示}
    - {en: "Train standing: video and caption", zh: 停站时：视频及水印}
    - {en: "Train standing: ISCS alarm", zh: 停站时：ISCS 报警}
subjects:
  - train
  - flood_gate
  - {kind: section, from: flood_gate.section}
  - {kind: platform, from: section.from}
sections:
  - id: running
    title: {en: The train has left the station, zh: 列车已出站}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_flood_gate}
    requires: &sound
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.flood_gate_proved, is: true}
      - {point: iscs.flood_gate_alarm, args: {alarm: flood_gate_unproved}, is: false, within: $alarm_time}
      - {point: iscs.flood_gate_camera, args: {camera: gate}, is: false, within: $video_time}
    steps:
      - action: {en: Break the open-and-locked contact of $flood_gate, zh: 断开 $flood_gate 的“打开且锁闭”接点}
        do: {command: signalling.break_flood_gate_proof}
        expect:
          - {use: flood-gate-reported, with: {ats_row: 1, video_row: 3, iscs_row: 4}}
          - id: brakes
            row: 2
            text: {en: The emergency brake applies, zh: 列车紧急制动}
            point: signalling.emergency_brake
            becomes: true
            within: $response_time
  - id: standing
    title: {en: The train stands in the station, zh: 列车停在站台}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_flood_gate}
    requires: *sound
    steps:
      - action: {en: Break the contact during the dwell at $platform, zh: 列车在 $platform 停站期间断开该接点}
        do: {command: signalling.break_flood_gate_proof}
        expect:
          - {use: flood-gate-reported, with: {ats_row: 5, video_row: 7, iscs_row: 8}, prefix: standing}
          - id: kept
            row: 6
            discipline: signalling
            text: {en: The train does not move when its departure falls due, zh: 到发车时刻列车仍不动}
            point: vehicle.speed
            at_most: 0 km/h
            for: $dwell_and_departure
          - id: dmi
            row: 6
            text: {en: The DMI warns of the flood gate, zh: DMI 给出防淹门提示}
            point: signalling.dmi_alarm
            args: {alarm: flood_gate_unproved}
            becomes: true
            within: $alarm_time
