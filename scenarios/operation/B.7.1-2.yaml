id: B.7.1-2
family: operation
title: {en: Clearing on the dispatcher's order, zh: 站台自动清客（临时清客）}
source: {standard: DBJ33-FAO, table: B.7.1-2}
duration: 25 min
note:
  en: The withdrawn order is a section of its own at the same platform, where the table uses the next station.
  zh: 取消临时清客单列一节，在同一站台进行；表中用的是下一车站。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: follower, kind: train}
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: cleared
    title: {en: "One train is cleared, the next is not", zh: 仅对一列车清客}
    setup:
      - {command: signalling.place_at_platform, of: [follower, origin]}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    steps:
      - action: {en: The train runs towards $platform, zh: 列车驶向 $platform}
        expect:
          - id: running
            row: 1
            discipline: signalling
            text: {en: "It runs normally, with no emergency brake", zh: 运行正常，无紧急制动}
            all:
              - {point: vehicle.speed, above: 5 km/h}
              - {point: signalling.emergency_brake, is: false}
            for: 5 s
      - action: {en: Order a clearing at $platform, zh: 对 $platform 设置临时清客}
        do: {command: signalling.order_clearing}
        expect:
          - id: marks
            row: 2
            text: {en: The ATS marks the platform and the train, zh: ATS 的站台和车次窗均有临时清客标志}
            all:
              - {point: signalling.platform_clearing, is: temporary}
              - {point: signalling.train_clearing, is: temporary}
            within: $alarm_time
      - action: {en: The train arrives, zh: 列车到站}
        expect:
          - {use: stops-at-platform, with: {row: 6}}
          - {use: doors-open, with: {id: open, row: 7, after: stops}}
          - {use: clearing-told, with: {after: open, rows: {announced: 3, train: 4, platform: 5}}}
      - action: {en: The dwell runs out, zh: 停站时间已到}
        expect:
          - {use: doors-stay-open, with: {id: stay-open, row: 8, after: open}}
      - action: {en: Confirm the clearing from the control centre, zh: 在控制中心确认清客}
        do: {command: signalling.confirm_clearing}
        expect:
          - {use: doors-close-now, with: {id: closed, row: 9}}
          - id: train-display-ends
            row: 10
            discipline: vehicle
            text: {en: The train's displays drop the clearing message, zh: 车内屏幕不再提示清客}
            point: pa_pis.train_display
            args: {message: clearing}
            becomes: false
            within: $announcement_time
          - id: platform-display-ends
            row: 11
            text: {en: So do the platform's, zh: 站台屏幕不再提示清客}
            point: pa_pis.platform_display
            args: {message: clearing}
            becomes: false
            within: $announcement_time
          - {use: departs, with: {id: leaves, row: 12, after: closed}}
      - action: {en: Let $follower follow to $platform, zh: 后续列车 $follower 驶向 $platform}
        do: {command: signalling.schedule_departure, of: follower}
        expect:
          - {use: not-cleared, with: {id: next, row: 13, by: follower}}
  - id: withdrawn
    title: {en: The order is withdrawn, zh: 取消临时清客}
    steps:
      - action: {en: Order a clearing at $platform, zh: 对 $platform 设置临时清客}
        do: {command: signalling.order_clearing}
        expect:
          - id: marked-again
            row: 14
            text: {en: The ATS marks the platform and the train, zh: ATS 的站台和车次窗均有临时清客标志}
            all:
              - {point: signalling.platform_clearing, is: temporary}
              - {point: signalling.train_clearing, is: temporary}
            within: $alarm_time
      - action: {en: Cancel it before the train arrives, zh: 在列车进站前取消}
        do: {command: signalling.cancel_clearing}
        expect:
          - id: unmarked
            row: 17
            text: {en: Both marks disappear, zh: 两处标志均消失}
            all:
              - {point: signalling.platform_clearing, is: none}
              - {point: signalling.train_clearing, is: none}
            within: $alarm_time
          - {use: stops-at-platform, prefix: usual, with: {row: 15}}
          - {use: doors-open, with: {id: usual-open, row: 16, after: usual-stops}}
          - id: usual-announcement
            row: 18
            discipline: vehicle
            text: {en: The train makes its usual arrival announcement, zh: 车内照常报站}
            all:
              - {point: pa_pis.train_announcement, args: {message: arriving}, is: true}
              - {point: pa_pis.train_announcement, args: {message: clearing}, is: false}
            within: $run_time
          - id: usual-display
            row: 19
            discipline: vehicle
            text: {en: Its displays show the usual arrival, zh: 车内屏幕照常显示到站}
            all:
              - {point: pa_pis.train_display, args: {message: arriving}, is: true}
              - {point: pa_pis.train_display, args: {message: clearing}, is: false}
            within: $run_time
          - id: usual-platform
            row: 20
            text: {en: The platform makes its usual announcement, zh: 站台照常播报列车到站}
            point: pa_pis.platform_announcement
            args: {message: arriving}
            is: true
            within: $run_time
          - id: never-cleared
            row: 18
            discipline: vehicle
            text: {en: No clearing is announced during the stop, zh: 停站期间没有清客广播}
            point: pa_pis.train_announcement
            args: {message: clearing}
            is: false
            after: usual-open
            for: $shortest_dwell
      - action: {en: The dwell runs out and the train leaves, zh: 停站到时，列车发车}
        expect:
          - {use: doors-close, with: {id: usual-closed, row: 21, after: usual-open}}
          - {use: departs, with: {id: usual-leaves, row: 22, after: usual-closed}}
