fragment: release-reaches-centre
args: [alarm_row, call_row, video_row]
expect:
  - id: ats-alarm
    row: $alarm_row
    text: {en: The central and the station's ATS report the release, zh: 中央、车站 ATS 均报紧急解锁}
    all:
      - {point: signalling.train_alarm, args: {alarm: door_release}, is: true}
      - {point: signalling.local_train_alarm, args: {alarm: door_release}, is: true}
    within: $alarm_time
  - {use: release-calls, with: {row: $call_row}}
  - id: ats-call
    row: $call_row
    text: {en: The central ATS reports the call, zh: 中央 ATS 报对讲呼叫}
    point: signalling.train_alarm
    args: {alarm: intercom}
    becomes: true
    within: $alarm_time
  - id: videos
    row: $video_row
    text: {en: The ISCS calls up the videos of both the door and the intercom, zh: ISCS 同时弹出车门处和对讲处的视频}
    all:
      - {point: iscs.train_part_camera, args: {camera: door, part: $door}, is: true}
      - {point: iscs.train_part_camera, args: {camera: intercom, part: $door.intercom}, is: true}
    within: $video_time
