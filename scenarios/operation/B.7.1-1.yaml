id: B.7.1-1
family: operation
title: {en: Planned clearing, zh: 站台自动清客（计划清客）}
source: {standard: DBJ33-FAO, table: B.7.1-1}
duration: 12 min
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {role: first, kind: platform, from: platform.next}
  - {kind: section, from: platform.section}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: first}
  - {command: signalling.assign_train_number, args: {number: $first_train_number}}
  - {command: signalling.plan_train_number, args: {number: $second_train_number}}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: "The train runs to $platform, where its timetable has it cleared", zh: 列车驶入计划清客的 $platform}
    do: {command: signalling.plan_rear_turnback}
    expect:
      - {use: stops-at-platform, with: {row: 1}}
      - {use: doors-open, with: {id: open, row: 2, after: stops}}
      - id: marks
        row: 3
        text: {en: The ATS marks the platform and the train for clearing, zh: ATS 的站台和车次窗均有清客标志}
        all:
          - {point: signalling.platform_clearing, is: planned}
          - {point: signalling.train_clearing, is: planned}
        after: open
        within: $alarm_time
      - {use: clearing-told, with: {after: open, rows: {announced: 4, train: 5, platform: 6}}}
  - action: {en: The dwell runs out, zh: 停站时间已到}
    expect:
      - {use: doors-stay-open, with: {id: stay-open, row: 7, after: open}}
  - action: {en: Confirm the clearing on the platform, zh: 在站台确认清客}
    do: {command: signalling.press_clearing_button}
    expect:
      - {use: doors-close-now, with: {id: closed, row: 8}}
      - id: platform-display-ends
        row: 9
        text: {en: The platform's displays drop the clearing message, zh: 站台屏幕不再提示清客}
        point: pa_pis.platform_display
        args: {message: clearing}
        becomes: false
        within: $announcement_time
      - id: announcement-ends
        row: 10
        discipline: vehicle
        text: {en: The train's announcement stops, zh: 车内清客广播停止}
        point: pa_pis.train_announcement
        args: {message: clearing}
        becomes: false
        within: $announcement_time
      - id: train-display-ends
        row: 11
        discipline: vehicle
        text: {en: The train's displays drop the message, zh: 车内屏幕不再提示清客}
        point: pa_pis.train_display
        args: {message: clearing}
        becomes: false
        within: $announcement_time
      - {use: departs, with: {id: leaves, row: 12, after: closed}}
  - use: turns-back
