# Rows 1 to 3: a fire in `area` of the station.
fragment: station-fire-reported
args: [area]
expect:
  - id: ats-alarm
    row: 1
    text: {en: The central and the station's ATS report the fire, zh: 中央、车站 ATS 均报火警}
    all:
      - {point: signalling.platform_alarm, args: {alarm: station_fire}, becomes: true}
      - {point: signalling.local_platform_alarm, args: {alarm: station_fire}, becomes: true}
    within: $fire_alarm_time
  - id: iscs-alarm
    row: 2
    text: {en: Both ISCS report it and pop up the plan with its place, zh: 两处 ISCS 均报警，并推出标有位置的平面图}
    all:
      - {point: iscs.platform_alarm, args: {alarm: station_fire}, becomes: true}
      - {point: iscs.local_platform_alarm, args: {alarm: station_fire}, becomes: true}
      - {point: iscs.fire_plan, args: {area: $area}, becomes: true}
      - {point: iscs.local_fire_plan, args: {area: $area}, becomes: true}
    within: $fire_alarm_time
  - id: video
    row: 3
    text: {en: Both call up the camera there, zh: 两处均弹出该位置的视频}
    all:
      - {point: iscs.platform_camera, args: {camera: fire}, is: true}
      - {point: iscs.local_platform_camera, args: {camera: fire}, is: true}
    after: iscs-alarm
    within: $video_time
