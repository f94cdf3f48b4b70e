id: B.6.2-3
family: routine
title: {en: "Turn-back of each train, changing ends and leaving", zh: 自动折返：换端折出（逐列车）}
source: {standard: DBJ33-FAO, table: B.6.2-3}
note:
  en: >-
    B.6.2-1, B.6.2-2 and B.6.2-3 are the three parts of one turn-back beyond the platform. This part starts when the
    clearing is confirmed.
  zh: B.6.2-1、B.6.2-2、B.6.2-3 依次是一次站后折返的三个阶段，本阶段从清客确认开始。
duration: 6 min
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {role: first, kind: platform, from: platform.next}
  - {kind: section, from: platform.section}
routine:
  columns:
    - {en: Runs in FAM with no emergency brake, zh: FAM 运行，无紧急制动}
    - {en: Stops and changes ends, zh: 折返线停车、换端}
    - {en: New train number; route out set, zh: 车次号更新，折出进路触发}
    - {en: Runs to the departure platform, zh: 驶入发车站台}
    - {en: Stops; doors open, zh: 自动停站、开门}
    - {en: Doors close; the train leaves, zh: 自动关门、离站}
setup:
  - {command: signalling.place_dwelling}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: first}
  - {command: signalling.assign_train_number, args: {number: $first_train_number}}
  - {command: signalling.plan_train_number, args: {number: $second_train_number}}
  - {command: signalling.plan_rear_turnback}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.doors_open, is: true, within: $door_time}
steps:
  - action: {en: "Confirm the clearing, and let the train run into $section", zh: 确认清客，列车驶入折返线 $section}
    do: {command: signalling.press_clearing_button}
    expect:
      - id: turnback-stop
        row: 2
        text: {en: The train stops on its mark in the turn-back track by itself, zh: 列车在折返线自动停准}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.stop_error, between: $stop_window}
        within: $run_time
      - id: turnback-run
        row: 1
        text: {en: "It stays in FAM on the way, with no emergency brake", zh: 途中保持 FAM，无紧急制动}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.emergency_brake, is: false}
        until: turnback-stop
      - id: changing
        row: 2
        text: {en: It starts to change ends by itself, zh: 列车自动开始换端}
        point: signalling.changing_ends
        is: true
        after: turnback-stop
        within: $change_ends_time
      - id: changed
        row: 2
        text: {en: "It finishes changing ends, in FAM", zh: 换端完成，列车处于 FAM}
        all:
          - {point: signalling.changing_ends, is: false}
          - {point: signalling.driving_mode, is: FAM}
        after: changing
        within: $change_ends_time
      - id: new-number
        row: 3
        text: {en: The train number on the ATS changes to $second_train_number, zh: ATS 车次号变为 $second_train_number}
        point: signalling.train_number
        becomes: $second_train_number
        within: $run_time
      - id: route-out
        row: 3
        text: {en: The ATS sets the route to $first, zh: ATS 自动排出至 $first 的折出进路}
        point: signalling.route_to_platform
        of: first
        is: true
        after: changed
        within: $departure_window
  - action: {en: "The train runs to $first, makes its stop and leaves", zh: 列车折出，在 $first 停站后驶离}
    expect:
      - id: turns-out
        row: 4
        text: {en: The train runs forward into $first by itself, zh: 列车自动驶入 $first}
        all:
          - {point: signalling.in_platform, of: first, is: true}
          - {point: vehicle.direction, is: forward}
        within: $run_time
      - {use: whole-stop, first_row: 5, with: {at: first, open_row: 1, close_row: 2, leave_row: 2}}
