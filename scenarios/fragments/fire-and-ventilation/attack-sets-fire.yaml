# Rows 1 and 2.
fragment: attack-sets-fire
steps:
  - action: {en: The attack starts a fire; trigger smoke detector $smoke_detector, zh: 袭击引起火情：触发 $smoke_detector 号感烟}
    do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - use: ats-train-alarm
        with: {id: ats-alarm, row: 1, alarm: train_fire, text: {en: The central ATS reports the fire, zh: 中央 ATS 报列车火灾}}
      - id: video
        row: 2
        text: {en: The central ISCS calls up that car's video, zh: 中央 ISCS 弹出该车厢视频}
        point: iscs.train_part_camera
        args: {camera: smoke_detector, part: $smoke_detector}
        becomes: true
        within: $video_time
