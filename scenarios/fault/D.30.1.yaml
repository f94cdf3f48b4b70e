id: D.30.1
family: fault
title: {en: Platform end door open, zh: 站台端门开启}
source: {standard: DBJ33-FAO, table: D.30.1}
duration: 8 min
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
requires:
  - {point: psd.closed_and_locked, is: true}
steps:
  - action: {en: Open the end door at the head, zh: 打开头端端门}
    do: {command: psd.open_end_door, args: {end: head}}
    expect:
      - id: psa
        row: 1
        text: {en: The PSA shows it open, zh: PSA 显示该门已开}
        point: psd.end_door_open
        args: {end: head}
        becomes: true
        within: $alarm_time
      - {use: end-door-shown, with: {end: head, video_row: 2, alarm_row: 2}}
      - id: loop
        row: 3
        text: {en: The safety loop stays made, zh: 安全回路始终接通}
        point: psd.closed_and_locked
        is: true
        for: $watch_time
      - id: nobody
        row: 4
        discipline: operations
        text: {en: Station staff make sure that nobody went through, zh: 站务查明没有人从端门进入}
  - action: {en: Close it, zh: 关好端门}
    do: {command: psd.close_end_door, args: {end: head}}
    expect:
      - id: closed
        row: 4
        text: {en: The PSA shows it closed, zh: PSA 显示该门已关}
        point: psd.end_door_open
        args: {end: head}
        becomes: false
        within: $alarm_time
