id: B.19.1-1
family: fault
title: {en: Driver's desk cover opened, zh: 司机操作台盖板打开联动}
source: {standard: DBJ33-FAO, table: B.19.1-1}
duration: 10 min
subjects: [train, cab]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.desk_cover_alarm_count, is: 0}
steps:
  - action: {en: The train runs between stations, zh: 列车在区间运行}
    expect:
      - {use: runs-undisturbed, with: {id: before, row: 1, span: 5 s}}
  - action: {en: Open the desk cover in $cab, zh: 打开 $cab 端司机台盖板}
    do: {command: vehicle.open_desk_cover, args: {cab: $cab}}
    expect:
      - {use: runs-undisturbed, with: {id: runs-on, row: 2}}
      - id: video
        row: 3
        text: {en: "The ISCS calls up that desk, captioned with the train's number", zh: ISCS 弹出该端司机台画面，字幕含车号}
        all:
          - {point: iscs.train_part_camera, args: {camera: driver_desk, part: $cab}, is: true}
          - {point: iscs.video_caption_train, is: $train}
        within: $video_time
      - id: caption-time
        row: 3
        text: {en: The time in the caption is right, zh: 字幕时间正确}
        point: iscs.video_caption_offset
        between: $caption_clock_error
        after: video
        within: $video_time
      - id: caption-car
        row: 3
        discipline: iscs
        text: {en: The car number in the caption is right, zh: 字幕中的车厢号正确}
      - id: iscs-alarm
        row: 4
        text: {en: The central ISCS raises the alarm, zh: 中央 ISCS 报警}
        point: iscs.train_alarm
        args: {alarm: desk_cover_open}
        becomes: true
        within: $alarm_time
      - id: ats-alarm
        row: 5
        text: {en: "The ATS alarms this train's $cab, and not the other end", zh: ATS 报该车 $cab 端，另一端不报}
        all:
          - {point: signalling.desk_cover_alarm, args: {cab: $cab}, is: true}
          - {point: signalling.desk_cover_alarm_count, is: 1}
        within: $alarm_time
        for: 5 s
      - id: iscs-end
        row: 6
        text: {en: The ISCS names the train and the end, zh: ISCS 指明车号和端别}
        point: iscs.desk_cover_alarm
        args: {cab: $cab}
        becomes: true
        within: $alarm_time
  - action: {en: Close the cover, zh: 合上盖板}
    do: {command: vehicle.close_desk_cover, args: {cab: $cab}}
    expect:
      - use: ats-train-alarm
        with:
          {id: ats-clear, row: 7, alarm: desk_cover_open, shown: false,
           text: {en: The alarm leaves the ATS, zh: ATS 报警消除}}
      - id: iscs-clear
        row: 8
        text: {en: The alarm leaves the ISCS, zh: ISCS 报警消除}
        point: iscs.train_alarm
        args: {alarm: desk_cover_open}
        becomes: false
        within: $alarm_time
