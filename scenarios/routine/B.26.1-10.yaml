id: B.26.1-10
family: routine
title: {en: "Remote control of the high-speed breakers, each train", zh: 远程合分高断（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-10}
duration: 3 min
routine:
  columns:
    - {en: Breakers open, zh: 分高断}
    - {en: Breakers close, zh: 合高断}
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.pantographs_up, is: true}
  - {point: vehicle.breakers_closed, is: true}
steps:
  - action: {en: Open the high-speed breakers from the ATS, zh: 在 ATS 上分高断}
    do: {command: signalling.open_breakers}
    expect:
      - id: opened
        row: 1
        text: {en: The vehicle's display shows every high-speed breaker open, zh: 车辆屏显示全部高断断开}
        all:
          - {point: vehicle.breaker_closed, args: {unit: front}, is: false}
          - {point: vehicle.breaker_closed, args: {unit: rear}, is: false}
        within: $high_voltage_time
  - action: {en: Close the high-speed breakers from the ATS, zh: 在 ATS 上合高断}
    do: {command: signalling.close_breakers}
    expect:
      - id: closed
        row: 2
        text: {en: The vehicle's display shows every high-speed breaker closed, zh: 车辆屏显示全部高断闭合}
        all:
          - {point: vehicle.breaker_closed, args: {unit: front}, is: true}
          - {point: vehicle.breaker_closed, args: {unit: rear}, is: true}
        within: $high_voltage_time
