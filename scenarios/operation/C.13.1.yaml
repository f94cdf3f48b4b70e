id: C.13.1
family: operation
title: {en: Clearing passengers, zh: 清客}
source: {standard: DBJ33-FAO, table: C.13.1}
duration: 70 min
note:
  en: The planned clearing is confirmed on the platform and the ordered one from the control centre, so both ways are tried.
  zh: 计划清客在站台确认，临时清客在控制中心确认，两种方式各测一次。
subjects:
  - train
  - platform
  - {role: origin, kind: platform, from: platform.previous}
  - {role: follower, kind: train}
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: planned
    title: {en: By the plan, zh: 计划清客}
    setup:
      - {command: signalling.plan_clearing}
    steps:
      - {use: is-cleared, prefix: planned, with: {kind: planned, confirm: signalling.press_clearing_button}}
  - id: no-ats
    title: {en: Without the ATS, zh: 清客中通信中断}
    setup:
      - {command: signalling.plan_clearing}
    steps:
      - action: {en: The train reaches $platform, zh: 列车到达 $platform}
        expect:
          - id: clearing
            row: 7
            text: {en: Its clearing begins, zh: 开始清客}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: pa_pis.train_announcement, args: {message: clearing}, is: true}
            within: $run_time
      - action: {en: Cut the link between ATS and CC, zh: 断开 ATS 与 CC 的通信}
        do: {command: signalling.inject_train_fault, args: {fault: ats_link_down}}
        expect:
          - id: link-lost
            row: 7
            text: {en: "The link is lost, and the doors stay open", zh: 通信中断，车门保持开启}
            all:
              - {point: signalling.ats_link, is: false}
              - {point: vehicle.doors_open, is: true}
            within: $response_time
            for: $longest_dwell
      - action: {en: Confirm the clearing on the platform, zh: 在站台确认清客}
        do: {command: signalling.press_clearing_button}
        expect:
          - id: stays-shut
            row: 7
            text: {en: "The train closes its doors, and stays with them closed", zh: 列车关门后停在站台，不再开门}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: vehicle.doors_closed, is: true}
            within: $door_time
            for: $longest_dwell
  - id: ordered
    title: {en: On the dispatcher's order, zh: 临时清客}
    setup:
      - {command: signalling.place_at_platform, of: [follower, origin]}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    steps:
      - action: {en: Order a clearing at $platform, zh: 对 $platform 设置临时清客}
        do: {command: signalling.order_clearing}
        expect:
          - id: platform-marked
            row: 8
            text: {en: The ATS marks the platform, zh: ATS 站台有清客标志}
            point: signalling.platform_clearing
            becomes: temporary
            within: $alarm_time
      - {use: is-cleared, prefix: ordered, first_row: 9, with: {kind: temporary, confirm: signalling.confirm_clearing}}
      - action: {en: Let $follower follow, zh: $follower 随后开来}
        do: {command: signalling.schedule_departure, of: follower}
        expect:
          - {use: not-cleared, with: {id: next, row: 15, by: follower}}
  - id: waived
    title: {en: A planned clearing is waived, zh: 取消计划清客}
    setup:
      - {command: signalling.place_at_platform, of: [follower, origin]}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
      - {command: signalling.plan_clearing}
    steps:
      - action: {en: Waive the clearing before the train arrives, zh: 列车进站前取消计划清客}
        do: {command: signalling.waive_clearing}
        expect:
          - {use: not-cleared, with: {id: waived, row: 16}}
      - action: {en: Let $follower follow, zh: $follower 随后开来}
        do: {command: signalling.schedule_departure, of: follower}
        expect:
          - id: resumes
            row: 16
            text: {en: It is cleared as planned, zh: 该车照计划清客}
            all:
              - {point: signalling.stopped_at_platform, of: follower, is: true}
              - {point: signalling.train_clearing, of: follower, is: planned}
              - {point: pa_pis.train_announcement, of: follower, args: {message: clearing}, is: true}
            within: $run_time
  - id: withdrawn
    title: {en: An ordered clearing is cancelled, zh: 取消临时清客}
    steps:
      - action: {en: Order a clearing at $platform, zh: 对 $platform 设置临时清客}
        do: {command: signalling.order_clearing}
        expect:
          - id: set
            row: 17
            text: {en: The ATS marks the platform, zh: ATS 站台有清客标志}
            point: signalling.platform_clearing
            becomes: temporary
            within: $alarm_time
      - action: {en: Cancel it, zh: 将其取消}
        do: {command: signalling.cancel_clearing}
        expect:
          - id: unset
            row: 17
            text: {en: The mark disappears, zh: 标志消失}
            point: signalling.platform_clearing
            becomes: none
            within: $alarm_time
          - {use: not-cleared, with: {id: usual, row: 17}}
