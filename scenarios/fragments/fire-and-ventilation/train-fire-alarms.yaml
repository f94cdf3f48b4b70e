# Rows 1 to 5: what follows at once when the subject `smoke_detector` trips.
fragment: train-fire-alarms
expect:
  - id: air-off
    row: 1
    text: {en: The air conditioning stops, zh: 空调停机}
    point: vehicle.air_conditioning_on
    becomes: false
    within: $response_time
  - id: video
    row: 2
    text:
      en: The ISCS calls up this detector's area, captioned with the train's number
      zh: ISCS 弹出该感烟处的视频，字幕含车号
    all:
      - {point: iscs.train_part_camera, args: {camera: smoke_detector, part: $smoke_detector}, is: true}
      - {point: iscs.video_caption_train, is: $train}
    within: $video_time
  - id: video-caption
    row: 2
    discipline: iscs
    text: {en: The car number and the time in the caption are right, zh: 字幕中的车厢号和时间正确}
  - id: iscs-detector
    row: 3
    text:
      en: The ISCS shows detector $smoke_detector in alarm, and no other
      zh: ISCS 上仅 $smoke_detector 号感烟报警
    all:
      - {point: iscs.train_alarm, args: {alarm: train_fire}, is: true}
      - {point: iscs.smoke_alarm, args: {detector: $smoke_detector}, is: true}
      - {point: iscs.smoke_alarm_count, is: 1}
    within: $alarm_time
    for: 5 s
  - id: ats-alarm
    row: 4
    text: {en: The central ATS shows the fire alarm, zh: 中央 ATS 报列车火灾}
    point: signalling.train_alarm
    args: {alarm: train_fire}
    becomes: true
    within: $alarm_time
  - id: ats-detector
    row: 5
    text:
      en: The train's details list detector $smoke_detector, and no other
      zh: 列车明细中仅 $smoke_detector 号感烟报警
    all:
      - {point: signalling.smoke_alarm, args: {detector: $smoke_detector}, is: true}
      - {point: signalling.smoke_alarm_count, is: 1}
    within: $alarm_time
    for: 5 s
