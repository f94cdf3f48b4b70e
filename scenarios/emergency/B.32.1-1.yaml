id: B.32.1-1
family: emergency
title: {en: Fire on a train at a platform, zh: 列车火灾联动（列车在车站）}
source: {standard: DBJ33-FAO, table: B.32.1-1}
duration: 10 min
subjects: [train, platform, smoke_detector]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: fire-detection-ready
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - {use: stops-at-platform, with: {row: 2}}
      - {use: doors-open, with: {id: open, row: 3, after: stops}}
  - action: {en: "During the dwell, trigger smoke detector $smoke_detector", zh: 停站期间触发 $smoke_detector 号感烟}
    do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - {use: train-fire-alarms, first_row: 4}
      - {use: doors-stay-open, with: {id: held, row: 9, after: ats-alarm}}
  - action: {en: Reset the fire alarm, zh: 复位火警}
    do: {command: vehicle.reset_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - id: closed
        row: 10
        discipline: signalling
        text: {en: Both sets of doors close by themselves, zh: 车门、站台门自行关好}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        within: $door_time
      - {use: train-fire-cleared, first_row: 11}
