id: B.20.1-2
family: routine
title: {en: Obstacle detection at each end, zh: 障碍物检测（逐端）}
source: {standard: DBJ33-FAO, table: B.20.1-2}
note:
  en: The table does not ask for a moving train, so the train may be standing when a detector is tripped.
  zh: 原表未要求列车处于运行中，触发检测装置时列车可以是停着的。
duration: 4 min
subjects: [train, cab]
routine:
  round: cab
  columns:
    - {en: Emergency brake, zh: 紧急制动}
    - {en: CCTV picture and caption, zh: CCTV 画面及水印}
    - {en: ISCS alarm, zh: ISCS 报警}
    - {en: DMI shows the brake, zh: DMI 显示紧急制动}
    - {en: ATS alarm, zh: ATS 报警}
    - {en: HMI shows the brake released, zh: HMI 显示制动缓解}
    - {en: ISCS alarm clears, zh: ISCS 报警消除}
    - {en: DMI shows the brake released, zh: DMI 显示制动缓解}
    - {en: ATS alarm clears, zh: ATS 报警消除}
setup:
  - {command: signalling.place_running}
requires:
  - {point: vehicle.emergency_brake, is: false}
steps:
  - action: {en: Trip the obstacle detector at end $cab, zh: 触发 $cab 端障碍物检测}
    do: {command: vehicle.trip_obstacle_detector, args: {cab: $cab}}
    expect:
      - id: brakes
        row: 1
        text: {en: The emergency brake is applied, zh: 列车施加紧急制动}
        point: vehicle.emergency_brake
        becomes: true
        within: $response_time
      - id: stops
        row: 1
        text: {en: The train is at a standstill, zh: 列车停稳}
        point: vehicle.speed
        at_most: 0 km/h
        within: $stopping_time
      - id: video
        row: 2
        text:
          en: The ISCS brings up the picture, with the right train, alarm and time in its caption
          zh: ISCS 弹出该车视频，水印中的车号、报警种类、时间正确
        all:
          - {point: iscs.train_camera, args: {camera: track_ahead}, is: true}
          - {point: iscs.video_caption_train, is: $train}
          - {point: iscs.video_caption_alarm, args: {alarm: obstacle}, is: true}
          - {point: iscs.video_caption_offset, between: $caption_clock_error}
        within: $video_time
      - id: iscs-alarm
        row: 3
        text: {en: The central ISCS reports an obstacle, zh: 中央 ISCS 报该车检测到障碍物}
        point: iscs.train_alarm
        args: {alarm: obstacle}
        becomes: true
        within: $alarm_time
      - id: dmi
        row: 4
        text: {en: The DMI shows the emergency brake, zh: DMI 显示紧急制动}
        point: signalling.emergency_brake
        becomes: true
        within: $response_time
      - id: ats-alarm
        row: 5
        text: {en: The ATS reports an obstacle for this train, zh: ATS 报该车检测到障碍物}
        point: signalling.train_alarm
        args: {alarm: obstacle}
        becomes: true
        within: $alarm_time
  - action: {en: Reset the detector, zh: 复位检测装置}
    do: {command: vehicle.reset_obstacle_detector, args: {cab: $cab}}
    expect:
      - id: released
        row: 6
        text: {en: The vehicle's display shows the brake released, zh: 车辆屏显示紧急制动缓解}
        point: vehicle.emergency_brake
        becomes: false
        within: $response_time
      - id: iscs-clear
        row: 7
        text: {en: The obstacle alarm on the ISCS clears, zh: ISCS 的障碍物报警消除}
        point: iscs.train_alarm
        args: {alarm: obstacle}
        becomes: false
        within: $alarm_time
      - id: dmi-released
        row: 8
        text: {en: The DMI shows the brake released, zh: DMI 显示紧急制动缓解}
        point: signalling.emergency_brake
        becomes: false
        within: $response_time
      - id: ats-clear
        row: 9
        text: {en: The obstacle alarm on the ATS clears, zh: ATS 的障碍物报警消除}
        point: signalling.train_alarm
        args: {alarm: obstacle}
        becomes: false
        within: $alarm_time
