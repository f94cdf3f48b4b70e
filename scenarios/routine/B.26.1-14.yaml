id: B.26.1-14
family: routine
title: {en: "Remote isolation of a door, each train", zh: 远程车门隔离（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-14}
duration: 8 min
note:
  en: The table has one row for each train, so any one door on the platform side will do.
  zh: 原表每列车一行，任选站台侧的一扇车门即可。
routine:
  columns:
    - {en: Isolated on the HMI, zh: HMI 显示隔离}
    - {en: Isolated on the ATS, zh: ATS 显示隔离}
    - {en: Door stays shut, zh: 隔离门不开}
    - {en: Restored on the HMI, zh: HMI 显示恢复}
    - {en: Restored on the ATS, zh: ATS 显示恢复}
    - {en: Door opens again, zh: 恢复后能开门}
    - {en: "Open door: not isolated on the HMI", zh: 开门时隔离：HMI 不隔离}
    - {en: "Open door: ATS reports failure", zh: 开门时隔离：ATS 报失败}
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
        text: {en: The vehicle's display shows the door isolated, zh: 车辆屏显示该门隔离}
        point: vehicle.door_state
        args: *door
        becomes: isolated
        within: $response_time
      - id: shown
        row: 2
        text: {en: The ATS shows the door isolated, zh: ATS 显示该门隔离}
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
  - action: {en: "Close the doors, then put door $door back into service on the train", zh: 关门，再在车上恢复 $door 号车门}
    do:
      - {command: signalling.press_close_button}
      - {command: vehicle.restore_door, args: *door}
    expect:
      - {id: closed, text: {en: All doors are closed, zh: 车门全部关好}, point: vehicle.doors_closed, becomes: true,
         within: $door_time}
      - id: restored
        row: 4
        text: {en: The vehicle's display shows the door normal, zh: 车辆屏显示该门正常}
        point: vehicle.door_state
        args: *door
        becomes: normal
        within: $response_time
      - id: restored-shown
        row: 5
        text: {en: The ATS shows the door normal, zh: ATS 显示该门正常}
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
  - action: {en: "While door $door is open, try to isolate it from the ATS", zh: 保持开门，在 ATS 上尝试隔离 $door 号车门}
    do: {command: signalling.isolate_door, args: *door}
    expect:
      - id: refused
        row: 7
        text: {en: The vehicle's display does not show the door isolated, zh: 车辆屏不显示该门隔离}
        point: vehicle.door_state
        args: *door
        is_not: isolated
        for: $watch_time
      - id: refused-shown
        row: 8
        text: {en: The ATS does not show the door isolated, zh: ATS 不显示该门隔离}
        point: signalling.train_door_state
        args: *door
        is_not: isolated
        for: $watch_time
      - use: ats-train-alarm
        with:
          {id: alarm, row: 8, alarm: isolation_failed,
           text: {en: The ATS reports that the isolation failed, zh: ATS 报隔离失败}}
  - action: {en: "Make sure that door $door is in service, and close the doors", zh: 确认 $door 号车门未被隔离，然后关门}
    do:
      - {command: vehicle.restore_door, args: *door}
      - {command: signalling.press_close_button}
