id: 6.3.7
family: operation
title: {en: Time to detect a track occupied and clear, zh: 占用与出清的检测时间}
source: {standard: DBJ33-FAO, table: 6.3.7}
duration: 10 min
subjects: [train, {kind: platform, where: {turnback: none}}]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.wheels_on_platform_track, is: false}
steps:
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - id: enters
        text: {en: Its first wheels reach the platform's track, zh: 首个轮对驶上站台轨}
        point: signalling.wheels_on_platform_track
        becomes: true
        within: $run_time
      - id: occupied
        text: {en: The track is reported occupied in time, zh: 按时报告占用}
        point: signalling.platform_track_occupied
        becomes: true
        after: enters
        within: $occupancy_time
        indicator: occupancy
  - action: {en: The train makes its stop and leaves, zh: 列车停站后驶离}
    expect:
      - id: leaves
        text: {en: Its last wheels leave the platform's track, zh: 末个轮对离开站台轨}
        point: signalling.wheels_on_platform_track
        becomes: false
        within: $run_time
      - id: clear
        text: {en: The track is reported clear in time, zh: 按时报告出清}
        point: signalling.platform_track_occupied
        becomes: false
        after: leaves
        within: $occupancy_time
        indicator: occupancy
