id: B.26.1-13
family: fault
title: {en: Remote isolation of a door, zh: 远程车门隔离}
source: {standard: DBJ33-FAO, table: B.26.1-13}
duration: 15 min
subjects: [train, platform, door]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.doors_closed, is: true}
  - {point: vehicle.door_state, args: &door {door: $door}, is: normal}
steps:
  - action: {en: Isolate door $door from the ATS, zh: 在 ATS 上隔离 $door 号车门}
    do: {command: signalling.isolate_door, args: *door}
    expect:
      - id: isolated
        row: 1
        text: {en: The vehicle's display shows it isolated, zh: 车辆屏显示该门隔离}
        point: vehicle.door_state
        args: *door
        becomes: isolated
        within: $response_time
      - id: shown
        row: 2
        text: {en: The ATS shows it isolated, zh: ATS 显示该门隔离}
        point: signalling.train_door_state
        args: *door
        becomes: isolated
        within: $alarm_time
  - action: {en: Press the open button, zh: 按开门按钮}
    do: {command: signalling.press_open_button}
    expect:
      - id: others-open
        row: 3
        text: {en: The other doors open, zh: 其余车门打开}
        point: vehicle.doors_open
        becomes: true
        within: $door_time
      - id: stays-shut
        row: 3
        text: {en: Door $door stays shut, zh: $door 号车门不开}
        point: vehicle.door_open
        args: *door
        is: false
        for: $door_time
  - action: {en: Close the doors, zh: 关门}
    do: {command: signalling.press_close_button}
    expect:
      - {id: closed, text: {en: All doors are closed, zh: 车门全部关好}, point: vehicle.doors_closed, becomes: true,
         within: $door_time}
  - action: {en: "On the train, put door $door back into service", zh: 在车上恢复 $door 号车门}
    do: {command: vehicle.restore_door, args: *door}
    expect:
      - id: restored
        row: 4
        text: {en: The vehicle's display shows it normal, zh: 车辆屏显示该门正常}
        point: vehicle.door_state
        args: *door
        becomes: normal
        within: $response_time
      - id: restored-shown
        row: 5
        text: {en: The ATS shows it normal, zh: ATS 显示该门正常}
        point: signalling.train_door_state
        args: *door
        becomes: normal
        within: $alarm_time
  - action: {en: Press the open button again, zh: 再按开门按钮}
    do: {command: signalling.press_open_button}
    expect:
      - id: opens
        row: 6
        text: {en: Door $door opens, zh: $door 号车门打开}
        point: vehicle.door_fully_open
        args: *door
        becomes: true
        within: $door_time
  - action: {en: Try to isolate the open door from the ATS, zh: 在 ATS 上尝试隔离已打开的该门}
    do: {command: signalling.isolate_door, args: *door}
    expect:
      - id: refused
        row: 7
        text: {en: The vehicle's display does not show it isolated, zh: 车辆屏不显示隔离}
        point: vehicle.door_state
        args: *door
        is_not: isolated
        for: $watch_time
      - id: refused-shown
        row: 8
        text: {en: Nor does the ATS, zh: ATS 也不显示隔离}
        point: signalling.train_door_state
        args: *door
        is_not: isolated
        for: $watch_time
      - use: ats-train-alarm
        with:
          {id: alarm, row: 9, alarm: isolation_failed,
           text: {en: The ATS reports that the isolation failed, zh: ATS 报隔离失败}}
