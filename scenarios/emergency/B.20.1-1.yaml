id: B.20.1-1
family: emergency
title: {en: Obstacle detection, zh: 列车障碍物检测}
source: {standard: DBJ33-FAO, table: B.20.1-1}
duration: 10 min
subjects: [train, cab]
setup:
  - {command: signalling.place_running}
requires:
  - {point: vehicle.speed, above: 0 km/h}
  - {point: vehicle.emergency_brake, is: false}
steps:
  - action: {en: "Between stations, trip the obstacle detector at $cab", zh: 列车在区间时触发 $cab 端障碍物检测}
    do: {command: vehicle.trip_obstacle_detector, args: {cab: $cab}}
    expect:
      - id: brakes
        row: 1
        text: {en: The emergency brake applies, zh: 紧急制动施加}
        point: vehicle.emergency_brake
        becomes: true
        within: $response_time
      - id: stops
        row: 1
        text: {en: The train comes to a stand, zh: 列车停稳}
        point: vehicle.speed
        at_most: 0 km/h
        within: $stopping_time
      - id: video
        row: 2
        text:
          en: The ISCS calls up the train's video, captioned with its number and the alarm
          zh: ISCS 弹出该车视频，字幕含车号和报警种类
        all:
          - {point: iscs.train_camera, args: {camera: track_ahead}, is: true}
          - {point: iscs.video_caption_train, is: $train}
          - {point: iscs.video_caption_alarm, args: {alarm: obstacle}, is: true}
        within: $video_time
      - id: video-time
        row: 2
        discipline: iscs
        text: {en: The time in the caption is right, zh: 字幕时间正确}
      - id: iscs-alarm
        row: 3
        text: {en: The central ISCS reports the obstacle, zh: 中央 ISCS 报障碍物}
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
        text: {en: The ATS reports the obstacle for this train, zh: ATS 报该车障碍物}
        point: signalling.train_alarm
        args: {alarm: obstacle}
        becomes: true
        within: $alarm_time
  - action: {en: Reset the detector, zh: 复位检测装置}
    do: {command: vehicle.reset_obstacle_detector, args: {cab: $cab}}
    expect:
      - id: released
        row: 6
        text: {en: The vehicle's display shows the brake released, zh: 车辆屏显示制动缓解}
        point: vehicle.emergency_brake
        becomes: false
        within: $response_time
      - id: dmi-released
        row: 7
        text: {en: The DMI shows the brake released, zh: DMI 显示制动缓解}
        point: signalling.emergency_brake
        becomes: false
        within: $response_time
      - id: ats-clear
        row: 8
        text: {en: The alarm leaves the ATS, zh: ATS 报警消除}
        point: signalling.train_alarm
        args: {alarm: obstacle}
        becomes: false
        within: $alarm_time
      - id: iscs-clear
        row: 9
        text: {en: The alarm leaves the ISCS, zh: ISCS 报警消除}
        point: iscs.train_alarm
        args: {alarm: obstacle}
        becomes: false
        within: $alarm_time
