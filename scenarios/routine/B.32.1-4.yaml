id: B.32.1-4
family: routine
title: {en: "Fire on a train, each smoke detector", zh: 列车火灾联动（逐个烟感）}
source: {standard: DBJ33-FAO, table: B.32.1-4}
duration: 2 min
note:
  en: The table names no place. The train stays at a platform for the whole round, with its air conditioning running.
  zh: 原表未规定地点。整轮测试期间列车停在站台，空调保持开启。
routine:
  round: smoke_detector
  summary: B.32.1-3
  columns:
    - {en: "Smoke: air conditioning stops", zh: 触发：空调停机}
    - {en: "Smoke: detector on the ATS", zh: 触发：ATS 报该烟感}
    - {en: "Smoke: fire icon on the ATS", zh: 触发：ATS 火警图标}
    - {en: "Smoke: video and caption", zh: 触发：视频及水印}
    - {en: "Smoke: ISCS alarm", zh: 触发：ISCS 报警}
    - {en: "Reset: air conditioning runs, no alarm on the train", zh: 复位：空调恢复，车上无报警}
    - {en: "Reset: no ATS alarm", zh: 复位：ATS 无报警}
    - {en: "Reset: no ISCS alarm", zh: 复位：ISCS 无报警}
subjects: [train, platform, smoke_detector]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.fire_detection_ok, is: true}
  - {point: vehicle.air_conditioning_on, is: true, within: $response_time}
steps:
  - action: {en: Trigger smoke detector $smoke_detector, zh: 触发 $smoke_detector 号烟感}
    do: {command: vehicle.trigger_smoke_detector, args: &detector {detector: $smoke_detector}}
    expect:
      - id: air-off
        row: 1
        text: {en: The air conditioning stops, zh: 空调停机}
        point: vehicle.air_conditioning_on
        becomes: false
        within: $response_time
      - id: ats-detector
        row: 2
        text: {en: "The ATS lists detector $smoke_detector in alarm, and no other", zh: ATS 上仅 $smoke_detector 号烟感报警}
        all:
          - {point: signalling.smoke_alarm, args: *detector, is: true}
          - {point: signalling.smoke_alarm_count, is: 1}
        within: $alarm_time
        for: 5 s
      - use: ats-train-alarm
        with:
          {id: ats-alarm, row: 3, alarm: train_fire,
           text: {en: The ATS shows the fire icon for this train, zh: ATS 出现该车的火警图标}}
      - id: video
        row: 4
        text:
          en: The ISCS calls up this detector's area, captioned with the train's number
          zh: ISCS 推送该烟感处的视频，水印含本车车号
        all:
          - {point: iscs.train_part_camera, args: {camera: smoke_detector, part: $smoke_detector}, is: true}
          - {point: iscs.video_caption_train, is: $train}
        within: $video_time
      - id: video-caption
        row: 4
        discipline: iscs
        text: {en: The car number and the time in the caption are right, zh: 水印中的车厢号和时间正确}
      - id: iscs-detector
        row: 5
        text: {en: "The ISCS shows detector $smoke_detector in alarm, and no other", zh: ISCS 上仅 $smoke_detector 号烟感报警}
        all:
          - {point: iscs.train_alarm, args: {alarm: train_fire}, is: true}
          - {point: iscs.smoke_alarm, args: *detector, is: true}
          - {point: iscs.smoke_alarm_count, is: 1}
        within: $alarm_time
        for: 5 s
  - action: {en: Reset the fire alarm, zh: 复位火警}
    do: {command: vehicle.reset_smoke_detector, args: *detector}
    expect:
      - id: air-on
        row: 6
        text: {en: "The air conditioning runs again, and the alarm leaves the train", zh: 空调重新运行，车上火警消除}
        all:
          - {point: vehicle.air_conditioning_on, becomes: true}
          - {point: vehicle.smoke_detected, args: *detector, is: false}
        within: $response_time
      - use: ats-train-alarm
        with:
          {id: ats-clear, row: 7, alarm: train_fire, shown: false,
           text: {en: The fire alarm leaves the ATS, zh: ATS 火警消除}}
      - id: iscs-clear
        row: 8
        text: {en: The fire alarm leaves the ISCS, zh: ISCS 火警消除}
        point: iscs.train_alarm
        args: {alarm: train_fire}
        becomes: false
        within: $alarm_time
