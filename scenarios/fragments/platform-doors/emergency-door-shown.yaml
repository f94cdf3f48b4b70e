# Rows 1 to 4: the ISCS, the video, the door's lamp, and how the train reacts.
fragment: emergency-door-shown
args: [reaction]
expect:
  - id: iscs-alarm
    row: 1
    text: {en: Both ISCS desks raise the alarm and show which emergency door, zh: 中央、车站 ISCS 均报警，并指出该应急门}
    all:
      - {point: iscs.platform_alarm, args: {alarm: psd_fault}, is: true}
      - {point: iscs.local_platform_alarm, args: {alarm: psd_fault}, is: true}
      - {point: iscs.platform_part_alarm, args: {alarm: emergency_door_unlocked, part: $emergency_door}, is: true}
      - {point: iscs.local_platform_part_alarm, args: {alarm: emergency_door_unlocked, part: $emergency_door}, is: true}
    within: $alarm_time
  - id: video
    row: 2
    text: {en: Both call up the platform's video, zh: 两处均弹出该站台的视频}
    all:
      - {point: iscs.platform_camera, args: {camera: platform}, is: true}
      - {point: iscs.local_platform_camera, args: {camera: platform}, is: true}
    within: $video_time
  - id: lamp
    row: 3
    text: {en: The door's lamp comes on steady, zh: 该门状态灯转为常亮}
    point: psd.emergency_door_lamp
    args: {door: $emergency_door}
    becomes: steady
    within: $response_time
  - {use: $reaction, with: {row: 4}}
