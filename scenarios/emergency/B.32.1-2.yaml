id: B.32.1-2
family: emergency
title: {en: Fire on a train between stations, zh: 列车火灾联动（列车在区间）}
source: {standard: DBJ33-FAO, table: B.32.1-2}
duration: 10 min
subjects: [train, platform, smoke_detector]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - use: fire-detection-ready
  - action:
      en: On the way to $platform, trigger smoke detector $smoke_detector
      zh: 开往 $platform 途中触发 $smoke_detector 号感烟
    do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - {use: train-fire-alarms, first_row: 2}
      - {use: stops-at-platform, with: {row: 7}}
      - {use: doors-open, with: {id: open, row: 7, after: stops}}
      - {use: doors-stay-open, with: {id: held, row: 7, after: open}}
      - id: no-request
        row: 8
        text: {en: The DMI shows no departure request, zh: DMI 不出现发车请求}
        point: signalling.departure_request
        is: false
        after: open
        for: $longest_dwell
  - action: {en: Reset the fire alarm, zh: 复位火警}
    do: {command: vehicle.reset_smoke_detector, args: {detector: $smoke_detector}}
    expect:
      - id: closed
        discipline: signalling
        text: {en: Both sets of doors close by themselves, zh: 车门、站台门自行关好}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        within: $door_time
      - {use: train-fire-cleared, first_row: 9}
