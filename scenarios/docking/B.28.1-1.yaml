id: B.28.1-1
family: docking
title: {en: Open and close buttons on the platform, zh: 站台再开门/关门}
source: {standard: DBJ33-FAO, table: B.28.1-1}
duration: 6 min
note:
  en: Stand at the buttons. The first must be pressed in the few seconds between the doors closing and the train leaving.
  zh: 请守在按钮旁，须在关门后、动车前的数秒内按下开门按钮。
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: train-standing
  - action: {en: Press the open button, zh: 按开门按钮}
    do: {command: signalling.press_open_button}
    expect:
      - id: reopen
        row: 1
        text: {en: The train doors open again, zh: 车门再次开启}
        point: vehicle.doors_open
        becomes: true
        within: $door_time
      - id: psd-reopen
        row: 2
        text: {en: The platform doors open with them, zh: 站台门随之开启}
        point: psd.doors_open
        becomes: true
        within: $door_time
      - id: dmi-open
        row: 3
        text: {en: The DMI shows both sets open, zh: DMI 显示两种门均开}
        all:
          - {point: signalling.dmi_door_status, is: open}
          - {point: signalling.dmi_psd_status, is: open}
        within: $door_time
        for: $watch_time
      - id: stays
        row: 3
        discipline: signalling
        text: {en: The train does not move, zh: 列车不动}
        point: vehicle.speed
        at_most: 0 km/h
        until: dmi-open
  - action: {en: Press the close button, zh: 按关门按钮}
    do: {command: signalling.press_close_button}
    expect:
      - id: close
        row: 4
        text: {en: The train doors close, zh: 车门关好}
        point: vehicle.doors_closed
        becomes: true
        within: $door_time
      - id: psd-close
        row: 5
        text: {en: The platform doors close with them, zh: 站台门随之关好}
        point: psd.doors_closed
        becomes: true
        within: $door_time
      - id: dmi-closed
        row: 6
        text: {en: The DMI shows both sets closed, zh: DMI 显示两种门均关}
        all:
          - {point: signalling.dmi_door_status, is: closed}
          - {point: signalling.dmi_psd_status, is: closed}
        within: $door_time
      - {use: departs, with: {id: leaves, row: 6, after: dmi-closed}}
