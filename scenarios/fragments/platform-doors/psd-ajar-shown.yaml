# Rows 1 to 4: what the ISCS and the PSA show of a door that stands ajar, how the train reacts, and the dispatcher.
fragment: psd-ajar-shown
args: [reaction]
expect:
  - {use: psd-fault-on-iscs, with: {row: 1}}
  - id: video
    row: 1
    text: {en: It calls up the platform's video, zh: 并弹出该站台的视频}
    point: iscs.local_platform_camera
    args: {camera: platform}
    becomes: true
    within: $video_time
  - id: psa
    row: 2
    text: {en: The PSA shows door $door faulty, zh: PSA 显示 $door 号门故障}
    point: psd.door_state
    args: {door: $door}
    becomes: fault
    within: $alarm_time
  - {use: $reaction, with: {row: 3}}
  - id: staff-sent
    row: 4
    discipline: operations
    text: {en: The dispatcher sends station staff to look at the door, zh: 行调派站务到现场查看}
