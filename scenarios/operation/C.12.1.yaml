id: C.12.1
family: operation
title: {en: Turning back, zh: 折返换端}
source: {standard: DBJ33-FAO, table: C.12.1}
duration: 60 min
note:
  en: Choose for `terminus` a platform that trains can turn back in.
  zh: "`terminus` 请选可站前折返的站台。"
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {role: first, kind: platform, from: platform.next}
  - {kind: section, from: platform.section}
  - {role: terminus, kind: platform, where: {turnback: [front, rear]}}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: rear
    title: {en: Beyond the platform, zh: 站后折返}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: first}
      - {command: signalling.plan_train_number, args: {number: $second_train_number}}
    steps:
      - action: {en: "The train runs to $platform, to turn back beyond it", zh: 列车驶入 $platform，计划站后折返}
        do: {command: signalling.plan_rear_turnback}
        expect:
          - {use: stops-and-stays, with: {id: last, row: 1}}
          - id: told
            row: 1
            text: {en: Passengers are asked to leave, zh: 车内广播请乘客下车}
            point: pa_pis.train_announcement
            args: {message: clearing}
            is: true
            after: last-open
            within: $announcement_time
          - id: route-in
            row: 2
            text: {en: The ATS sets the route into the turn-back track, zh: ATS 排出折入进路}
            point: signalling.route_to_section
            is: true
            after: last-stops
            within: $route_time
      - action: {en: Confirm the clearing on the platform, zh: 在站台确认清客}
        do: {command: signalling.press_clearing_button}
        expect:
          - {use: doors-close-now, with: {id: closed, row: 3}}
      - use: turns-back
        with: {rows: {runs: 4, stands: 4, ends: 4, number: 5, route: 5, out: 6, stops: 6, open: 6, closed: 7}}
      - action: {en: The train leaves $first, zh: 列车驶离 $first}
        expect:
          - {use: departs, with: {id: first-leaves, row: 7, after: first-closed}}
  - id: creep
    title: {en: In creep mode, zh: 蠕动模式折返}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: first}
      - {command: signalling.plan_rear_turnback}
    steps:
      - action: {en: Confirm the clearing from the control centre, zh: 在控制中心确认清客}
        do: {command: signalling.confirm_clearing}
        expect:
          - id: remote-closed
            row: 3
            discipline: signalling
            text: {en: Both sets of doors close, zh: 车门、站台门关好}
            all:
              - {point: vehicle.doors_closed, is: true}
              - {point: psd.doors_closed, is: true}
            within: $longest_dwell
          - id: entering
            row: 8
            text: {en: The train runs into the turn-back track, zh: 列车驶入折返线}
            point: signalling.in_section
            becomes: true
            within: $run_time
      - action: {en: Cut the network between TCMS and CC, zh: 断开 TCMS 与 CC 的网络}
        do: {command: vehicle.inject_fault, args: {fault: tcms_link_down}}
        expect:
          - id: asks
            row: 8
            text: {en: The ATS offers creep mode, zh: ATS 弹窗询问是否蠕动}
            point: signalling.prompt
            args: {prompt: creep}
            becomes: true
            within: $stopping_time
      - action: {en: Grant creep mode, zh: 同意蠕动}
        do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
        expect:
          - id: creep-changes
            row: 8
            text: {en: The train changes ends by itself, zh: 列车自行换端}
            point: signalling.changing_ends
            becomes: true
            within: $run_time
          - {use: stops-and-stays, with: {id: creep, row: 8, at: first}}
          - id: still-cam
            row: 8
            text: {en: It is in CAM there, zh: 此时列车为 CAM}
            point: signalling.driving_mode
            is: CAM
            after: creep-stops
  - id: rear-cc
    title: {en: With the rear CC failed, zh: 尾端 CC 故障}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.plan_rear_turnback}
    steps:
      - action: {en: Fail the rear CC before the terminus, zh: 到终点站前模拟尾端 CC 故障}
        do: {command: signalling.inject_train_fault, args: {fault: rear_cc_fault}}
        expect:
          - id: cc-alarm
            row: 9
            text: {en: The central ATS reports it, zh: 中央 ATS 报警}
            point: signalling.train_alarm
            args: {alarm: rear_cc_fault}
            becomes: true
            within: $alarm_time
          - {use: stops-and-stays, with: {id: cc, row: 9}}
      - action: {en: Confirm the clearing, zh: 确认清客}
        do: {command: signalling.confirm_clearing}
        expect:
          - id: no-turnback
            row: 9
            text: {en: "The train stays with its doors open, and does not turn back", zh: 列车开门停在站台，不折返}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: vehicle.doors_open, is: true}
            for: $longest_dwell
      - action: {en: The dispatcher takes the train out of the way, zh: 调度员安排该车下线}
        expect:
          - id: removed
            row: 10
            discipline: operations
            text: {en: "It is brought to the depot, a siding or the turn-back track", zh: 该车被组织回库，或进入存车线、折返线}
  - id: front
    title: {en: In the platform, zh: 站前折返}
    setup:
      - {command: signalling.place_before_platform, of: terminus}
      - {command: signalling.plan_train_number, args: {number: $second_train_number}}
    steps:
      - {use: turns-in-platform, first_row: 11, with: {at: terminus, name: $terminus}}
      - action: {en: Check what the passengers were told, zh: 核对到站时的广播}
        expect:
          - id: front-told
            row: 11
            text: {en: Passengers are asked to leave, zh: 车内广播请乘客下车}
            point: pa_pis.train_announcement
            args: {message: clearing}
            is: true
            after: front-stops
            within: $announcement_time
