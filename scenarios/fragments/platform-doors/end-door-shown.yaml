# `end` is `head` or `tail`.
fragment: end-door-shown
args: [end, video_row, alarm_row]
expect:
  - id: video
    row: $video_row
    text: {en: The station's ISCS calls up this end door's camera, zh: 车站 ISCS 弹出该端门的视频}
    point: iscs.local_platform_part_camera
    args: {camera: end_door, part: $end}
    becomes: true
    within: $video_time
  - id: alarm
    row: $alarm_row
    text: {en: The station's ISCS reports this end door open, zh: 车站 ISCS 报该端门打开}
    point: iscs.local_platform_part_alarm
    args: {alarm: end_door_open, part: $end}
    becomes: true
    within: $alarm_time
