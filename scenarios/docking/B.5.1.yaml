id: B.5.1
family: docking
title: {en: Automatic door opening and closing, zh: 列车自动开关门}
source: {standard: DBJ33-FAO, table: B.5.1}
duration: 8 min
note:
  en: Have the hold ready on the ATS. It must be set in the few seconds between the doors closing and the train leaving.
  zh: 请事先在 ATS 上备好扣车操作，须在关门后、动车前的数秒内下达。
subjects:
  - train
  - platform
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_at_platform, of: origin}
  - {command: signalling.reserve_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: timetabled-stop
  - action: {en: Hold the train while it still stands with its doors closed, zh: 趁列车关门未动时扣车}
    do: {command: signalling.hold_platform}
    expect:
      - id: reopen
        row: 5
        discipline: signalling
        text: {en: Both sets of doors open again and stay open, zh: 车门、站台门再次开启并保持}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
        within: $door_time
        for: $watch_time
      - id: platform-announcement
        row: 6
        text: {en: The hold is announced on the platform and in the train, zh: 站台和车内均播放扣车广播}
        all:
          - {point: pa_pis.platform_announcement, args: {message: train_held}, is: true}
          - {point: pa_pis.train_announcement, args: {message: train_held}, is: true}
        within: $announcement_time
      - id: train-announcement
        row: 7
        discipline: vehicle
        text: {en: The train's announcement starts by itself, zh: 车内广播自动开始}
        point: pa_pis.train_announcement
        args: {message: train_held}
        becomes: true
        within: $announcement_time
  - action: {en: Cancel the hold, zh: 取消扣车}
    do: {command: signalling.release_platform}
    expect:
      - id: close-again
        row: 8
        discipline: signalling
        text: {en: Both sets of doors close, zh: 车门、站台门关好}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        within: $door_time
      - {use: departs, with: {id: leaves, row: 8, after: close-again}}
