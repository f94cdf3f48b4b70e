id: B.35.1-2
family: routine
title: {en: "Loss of proof, each civil defence gate", zh: 人防门状态丢失联动（逐个人防门）}
source: {standard: DBJ33-FAO, table: B.35.1-2}
duration: 8 min
routine:
  columns:
    - {en: "Not proved open: video", zh: 未开到位：推送视频}
    - {en: "Not proved open: caption", zh: 未开到位：水印正确}
    - {en: "Not proved open: ISCS alarm", zh: 未开到位：ISCS 报警}
    - {en: "Restored: no ISCS alarm", zh: 恢复：ISCS 无报警}
subjects: [civil_gate]
requires:
  - {point: iscs.civil_gate_alarm, args: {alarm: civil_gate_unproved}, is: false, within: $alarm_time}
  - {point: iscs.civil_gate_camera, args: {camera: gate}, is: false, within: $video_time}
steps:
  - action: {en: Break the fully-open contact of $civil_gate, zh: 断开 $civil_gate 的“开到位”接点}
    do: {command: iscs.break_civil_gate_proof}
    expect:
      - id: video
        row: 1
        text: {en: The central and the station's ISCS call up the gate's camera, zh: 中央、车站 ISCS 均推送该人防门的视频}
        all:
          - {point: iscs.civil_gate_camera, args: {camera: gate}, is: true}
          - {point: iscs.local_civil_gate_camera, args: {camera: gate}, is: true}
        within: $video_time
      - id: caption
        row: 2
        text: {en: The caption names $civil_gate and gives the right time, zh: 水印标明 $civil_gate，时间正确}
        all:
          - {point: iscs.civil_gate_caption, is: $civil_gate}
          - {point: iscs.civil_gate_caption_offset, between: $caption_clock_error}
        after: video
        within: $response_time
      - use: both-iscs-alarm
        with:
          id: alarm
          row: 3
          kind: civil_gate
          alarm: civil_gate_unproved
          text: {en: The central and the station's ISCS report the gate, zh: 中央、车站 ISCS 均报该人防门未开到位}
  - action: {en: Restore the fully-open contact, zh: 恢复“开到位”接点}
    do: {command: iscs.restore_civil_gate_proof}
    expect:
      - use: both-iscs-alarm
        with:
          id: alarm-gone
          row: 4
          kind: civil_gate
          alarm: civil_gate_unproved
          shown: false
          text: {en: The alarm leaves the central and the station's ISCS, zh: 中央、车站 ISCS 报警均消除}
