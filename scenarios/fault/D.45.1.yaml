id: D.45.1
family: fault
title: {en: Obstacle detection out of order, zh: 障碍物检测装置故障}
source: {standard: DBJ33-FAO, table: D.45.1}
duration: 10 min
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: $no_detection_speed}
steps:
  - use: detector-out-of-order
    with:
      {fault: obstacle_detection_fault, name: {en: obstacle detection, zh: 障碍物检测装置}, hold_row: 2, alarm_row: 4}
