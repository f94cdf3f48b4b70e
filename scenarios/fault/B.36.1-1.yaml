id: B.36.1-1
family: fault
title: {en: A flood gate loses its proof, zh: 防淹门监控及联动}
source: {standard: DBJ33-FAO, table: B.36.1-1}
duration: 20 min
note:
  en: The gate stays open; only its contact is broken. Break it before the train has passed the gate.
  zh: 门体保持打开，只断开其接点。须在列车越过该门之前断开。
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
          - {use: braked-and-kept, with: {row: 2}}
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
