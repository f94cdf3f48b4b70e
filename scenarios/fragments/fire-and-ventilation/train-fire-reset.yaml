fragment: train-fire-reset
args: [row]
steps:
  - action: {en: The driver resets the fire alarm on the train, zh: 司机在车上复位火警}
    do: {command: vehicle.reset_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - id: fire-reset
        row: $row
        text: {en: "The alarm goes on the train, the ATS and the ISCS", zh: 车上、ATS 和 ISCS 的火警均消除}
        all:
          - {point: vehicle.smoke_detected, args: {detector: $smoke_detector}, becomes: false}
          - {point: signalling.train_alarm, args: {alarm: train_fire}, becomes: false}
          - {point: iscs.train_alarm, args: {alarm: train_fire}, becomes: false}
        within: $alarm_time
