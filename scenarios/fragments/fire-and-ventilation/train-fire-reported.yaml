# Rows 1 to 4 of a drill: the subject `smoke_detector` trips.
fragment: train-fire-reported
steps:
  - action: {en: Trigger smoke detector $smoke_detector, zh: 触发 $smoke_detector 号感烟}
    do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - use: ats-train-alarm
        with: {id: ats-alarm, row: 1, alarm: train_fire, text: {en: The central ATS reports the fire, zh: 中央 ATS 报列车火灾}}
      - id: iscs-alarm
        row: 2
        text: {en: So does the central ISCS, zh: 中央 ISCS 同样报警}
        point: iscs.train_alarm
        args: {alarm: train_fire}
        becomes: true
        within: $alarm_time
      - id: air-off
        row: 3
        text: {en: All air conditioning stops, zh: 空调全部停机}
        point: vehicle.air_conditioning_on
        becomes: false
        within: $response_time
      - id: video
        row: 4
        text: {en: The ISCS calls up the camera at that detector, zh: ISCS 弹出该感烟处的视频}
        point: iscs.train_part_camera
        args: {camera: smoke_detector, part: $smoke_detector}
        becomes: true
        within: $video_time
