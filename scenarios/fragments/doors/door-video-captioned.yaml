# The ISCS calls up the camera at the subject `door`. Picture and caption share one column of a routine.
fragment: door-video-captioned
args: [row]
expect:
  - id: video
    row: $row
    text:
      en: "The ISCS calls up the video of door $door, captioned with this train, car $door.car and the right time"
      zh: ISCS 推送 $door 号车门的视频，水印为本车、$door.car 号车厢，时间正确
    all:
      - {point: iscs.train_part_camera, args: {camera: door, part: $door}, is: true}
      - {point: iscs.video_caption_train, is: $train}
      - {point: iscs.video_caption_car, is: $door.car}
      - {point: iscs.video_caption_offset, between: $caption_clock_error}
    within: $video_time
