id: D.46.1
family: fault
title: {en: Obstacle alarm, zh: 障碍物检测报警}
source: {standard: DBJ33-FAO, table: D.46.1}
note:
  en: The train may move off as soon as its detector is bypassed. Keep the track ahead clear throughout.
  zh: 旁路检测装置后列车可能立即起动，全程须保持前方线路出清。
duration: 15 min
subjects: [train, cab]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - action: {en: Trip the obstacle detector at $cab, zh: 触发 $cab 端障碍物检测}
    do: {command: vehicle.trip_obstacle_detector, args: {cab: $cab}}
    expect:
      - use: ats-train-alarm
        with: {id: alarm, row: 1, alarm: obstacle, text: {en: The ATS reports the obstacle, zh: ATS 报障碍物}}
      - id: brakes
        row: 2
        text: {en: The emergency brake stops the train, zh: 列车紧急制动停车}
        all:
          - {point: vehicle.emergency_brake, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $stopping_time
      - id: video
        row: 3
        text: {en: The centre sees the track ahead, zh: 中心可看到前方线路}
        point: iscs.train_camera
        args: {camera: track_ahead}
        becomes: true
        within: $video_time
      - id: announced
        row: 4
        text: {en: A recorded announcement plays in the train, zh: 车内播放预录广播}
        point: pa_pis.train_announcement
        args: {message: emergency_stop}
        becomes: true
        within: $announcement_time
  - action: {en: Bypass the obstacle detection, zh: 旁路障碍物检测}
    do: {command: vehicle.turn_on, args: {switch: obstacle_bypass}}
    expect:
      - id: released
        row: 5
        text: {en: The emergency brake releases, zh: 紧急制动缓解}
        point: vehicle.emergency_brake
        becomes: false
        within: $response_time
  - action: {en: Turn the bypass off again, zh: 撤除旁路}
    do: {command: vehicle.turn_off, args: {switch: obstacle_bypass}}
    expect:
      - id: held-again
        text: {en: The tripped detector holds the train again, zh: 未复位的检测装置再次使列车制动停稳}
        all:
          - {point: vehicle.emergency_brake, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $stopping_time
  - action: {en: Reset the detector by hand, zh: 人工复位检测装置}
    do: {command: vehicle.reset_obstacle_detector, args: {cab: $cab}}
    expect:
      - use: ats-train-alarm
        with: {id: cleared, row: 6, alarm: obstacle, shown: false, text: {en: The alarm goes, zh: 报警消除}}
      - {use: moves-off, with: {id: runs-on, row: 7}}
