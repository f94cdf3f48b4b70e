# Rows 1 and 2: the ISCS calls up the camera at the subject `door`.
fragment: door-video
expect:
  - id: video
    row: 1
    text: {en: "The ISCS calls up the video of door $door, with a caption", zh: ISCS 弹出 $door 号车门处带字幕的视频}
    all:
      - {point: iscs.train_part_camera, args: {camera: door, part: $door}, is: true}
      - {point: iscs.video_caption_train, is_not: ""}
      - {point: iscs.video_caption_car, is_not: ""}
      - {point: iscs.video_caption_offset, between: $caption_clock_error}
    within: $video_time
  - id: caption
    row: 2
    text: {en: "The caption gives this train, car $door.car and the right time", zh: 字幕为本车、$door.car 号车厢，时间正确}
    all:
      - {point: iscs.video_caption_train, is: $train}
      - {point: iscs.video_caption_car, is: $door.car}
      - {point: iscs.video_caption_offset, between: $caption_clock_error}
    within: $video_time
