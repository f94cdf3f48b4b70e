id: D.47.1
family: fault
title: {en: Derailment detection out of order, zh: 脱轨检测失效}
source: {standard: DBJ33-FAO, table: D.47.1}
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
      {fault: derailment_detection_fault, name: {en: derailment detection, zh: 脱轨检测装置}, alarm_row: 2, hold_row: 4}
