fragment: fire-detection-ready
steps:
  - action: {en: Look at the train's fire detection, zh: 查看列车烟火报警系统}
    expect:
      - id: ready
        row: 1
        text: {en: "It works, and no detector is in alarm", zh: 系统正常，无感烟报警}
        all:
          - {point: vehicle.fire_detection_ok, is: true}
          - {point: signalling.smoke_alarm_count, is: 0}
