id: B.19.1-2
family: routine
title: {en: Driver's desk cover at each end, zh: 司机操作台盖板打开联动（逐端）}
source: {standard: DBJ33-FAO, table: B.19.1-2}
duration: 3 min
subjects: [train, cab]
routine:
  round: cab
  columns:
    - {en: ATS alarm, zh: ATS 报警}
    - {en: CCTV picture on the ISCS, zh: ISCS 推送 CCTV}
    - {en: ISCS alarm, zh: ISCS 报警}
    - {en: ATS alarm clears, zh: ATS 报警消除}
    - {en: ISCS alarm clears, zh: ISCS 报警消除}
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.desk_cover_alarm_count, is: 0}
steps:
  - action: {en: Open the desk cover in cab $cab, zh: 打开 $cab 端司机台盖板}
    do: {command: vehicle.open_desk_cover, args: {cab: $cab}}
    expect:
      - id: ats-alarm
        row: 1
        text:
          en: The ATS reports the cover open in cab $cab, and not in the other
          zh: ATS 报 $cab 端盖板打开，另一端不报
        all:
          - {point: signalling.desk_cover_alarm, args: {cab: $cab}, is: true}
          - {point: signalling.desk_cover_alarm_count, is: 1}
        within: $alarm_time
        for: 5 s
      - id: video
        row: 2
        text:
          en: The ISCS brings up the picture of this train's desk in cab $cab
          zh: ISCS 弹出本车 $cab 端司机台的画面
        all:
          - {point: iscs.train_part_camera, args: {camera: driver_desk, part: $cab}, is: true}
          - {point: iscs.video_caption_train, is: $train}
        within: $video_time
      - id: iscs-alarm
        row: 3
        text: {en: The central ISCS reports the cover open in cab $cab, zh: 中央 ISCS 报 $cab 端盖板打开}
        all:
          - {point: iscs.train_alarm, args: {alarm: desk_cover_open}, is: true}
          - {point: iscs.desk_cover_alarm, args: {cab: $cab}, is: true}
        within: $alarm_time
  - action: {en: Close the cover, zh: 合上盖板}
    do: {command: vehicle.close_desk_cover, args: {cab: $cab}}
    expect:
      - id: ats-clear
        row: 4
        text: {en: The cover alarm on the ATS clears, zh: ATS 的盖板报警消除}
        point: signalling.train_alarm
        args: {alarm: desk_cover_open}
        becomes: false
        within: $alarm_time
      - id: iscs-clear
        row: 5
        text: {en: The cover alarm on the ISCS clears, zh: ISCS 的盖板报警消除}
        point: iscs.train_alarm
        args: {alarm: desk_cover_open}
        becomes: false
        within: $alarm_time
