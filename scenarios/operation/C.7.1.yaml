id: C.7.1
family: operation
title: {en: Leaving a platform, zh: 车站发车}
source: {standard: DBJ33-FAO, table: C.7.1}
duration: 50 min
note:
  en: Row 9 has no expected result. It is read as the doors working by themselves again once the switch is back at centre.
  zh: 第 9 行没有预期结果，按开关回到中间位后车门恢复自动开关理解。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: follower, kind: train}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: timetabled
    title: {en: On time, zh: 按点发车}
    setup:
      - {command: signalling.place_before_platform, of: follower}
      - {command: signalling.place_dwelling}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    steps:
      - action: {en: "The train dwells at $platform, with $follower behind it", zh: 列车在 $platform 停站，$follower 在其后方}
        expect:
          - id: open
            row: 1
            discipline: signalling
            text: {en: Both sets of doors are open, zh: 车门、站台门开着}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
            within: $door_time
          - {use: doors-shown, with: {id: shown-open, row: 4, status: open, name: {en: open, zh: 打开}, after: open}}
          - {use: doors-close, with: {id: closed, row: 1, after: open}}
          - {use: doors-shown, with: {id: shown-closed, row: 4, status: closed, name: {en: closed, zh: 关闭}, after: closed}}
          - {use: told-of-departure, with: {id: told, after: closed, platform_row: 2, train_row: 3}}
          - {use: departs, with: {id: leaves, row: 1, after: closed}}
  - id: reopen
    title: {en: Reopened from the platform, zh: 站台再开门}
    setup:
      - {command: signalling.place_at_platform}
    steps:
      - action: {en: Turn the platform's door switch to open, zh: 将站台开关门开关扳到开门位}
        do: {command: signalling.press_open_button}
        expect:
          - id: reopened
            row: 5
            discipline: signalling
            text: {en: Both sets of doors open at once, zh: 车门、站台门随即开启}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
            within: $response_time
          - {use: doors-stay-open, with: {id: kept-open, row: 5, after: reopened}}
          - {use: doors-shown, with: {id: shown-reopened, row: 6, status: open, name: {en: open, zh: 打开}, after: reopened}}
  - id: reclose
    title: {en: Closed from the platform, zh: 站台再关门}
    setup:
      - {command: signalling.place_before_platform, of: follower}
      - {command: signalling.place_dwelling}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    requires:
      - {point: vehicle.doors_open, is: true}
    steps:
      - action: {en: "Turn the switch to close, early in the dwell", zh: 停站初期将开关扳到关门位}
        do: {command: signalling.press_close_button}
        expect:
          - id: reclosed
            row: 7
            discipline: signalling
            text: {en: Both sets of doors close at once, zh: 车门、站台门随即关好}
            all:
              - {point: vehicle.doors_closed, is: true}
              - {point: psd.doors_closed, is: true}
            within: $response_time
          - {use: doors-shown, with: {id: shown-reclosed, row: 8, status: closed, name: {en: closed, zh: 关闭}, after: reclosed}}
          - id: goes
            row: 7
            discipline: signalling
            text: {en: The train leaves by itself, zh: 列车自行驶离}
            point: vehicle.speed
            above: 5 km/h
            after: reclosed
            within: $longest_dwell
      - action: {en: "With the switch back at centre, $follower makes its stop", zh: 开关回到中间位，$follower 进站停车}
        expect:
          - id: next-open
            row: 9
            discipline: signalling
            text: {en: Both sets of doors open by themselves, zh: 车门、站台门自动开启}
            all:
              - {point: vehicle.doors_open, of: follower, is: true}
              - {point: psd.doors_open, is: true}
            within: $run_time
          - id: next-closed
            row: 9
            discipline: signalling
            text: {en: They close by themselves after the dwell, zh: 停站到时自行关好}
            all:
              - {point: vehicle.doors_closed, of: follower, is: true}
              - {point: psd.doors_closed, is: true}
            after: next-open
            not_before: $shortest_dwell
            within: $longest_dwell
  - id: early
    title: {en: Ahead of time, zh: 催发}
    setup:
      - {command: signalling.place_before_platform, of: follower}
      - {command: signalling.place_dwelling}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    requires:
      - {point: vehicle.doors_open, is: true}
    steps:
      - action: {en: "Send the train off, early in the dwell", zh: 停站初期下达提前发车}
        do: {command: signalling.depart_early}
        expect:
          - id: early-closed
            row: 10
            discipline: signalling
            text: {en: Both sets of doors close at once, zh: 车门、站台门随即关好}
            all:
              - {point: vehicle.doors_closed, is: true}
              - {point: psd.doors_closed, is: true}
            within: $response_time
          - {use: doors-shown, with: {id: early-shown, row: 11, status: closed, name: {en: closed, zh: 关闭}, after: early-closed}}
          - {use: told-of-departure, with: {id: early-told, after: early-closed, platform_row: 12, train_row: 13}}
          - {use: departs, with: {id: early-leaves, row: 10, after: early-closed}}
  - id: hold
    title: {en: Held with its doors closed, zh: 关门后扣车}
    setup:
      - {command: signalling.place_dwelling}
    requires:
      - {point: vehicle.doors_open, is: true}
    steps:
      - action: {en: The dwell runs out, zh: 停站时间已到}
        expect:
          - id: shut
            row: 14
            discipline: signalling
            text: {en: Both sets of doors close, zh: 车门、站台门关好}
            all:
              - {point: vehicle.doors_closed, is: true}
              - {point: psd.doors_closed, is: true}
            within: $longest_dwell
      - action: {en: Hold the train before it moves, zh: 在动车前扣车}
        do: {command: signalling.hold_train}
        expect:
          - id: held-open
            row: 14
            discipline: signalling
            text: {en: Both sets of doors open again, zh: 车门、站台门再次开启}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
            within: $door_time
          - id: held-told
            row: 14
            text: {en: The platform announces the hold, zh: 站台播放扣车广播}
            point: pa_pis.platform_announcement
            args: {message: train_held}
            becomes: true
            within: $announcement_time
          - {use: hold-announced-again, with: {id: announced, row: 15, after: held-open}}
      - action: {en: Cancel the hold, zh: 取消扣车}
        do: {command: signalling.release_train}
        expect:
          - {use: doors-close-now, with: {id: released, row: 16}}
          - {use: departs, with: {id: released-leaves, row: 16, after: released}}
  - id: limit
    title: {en: One train to a section, zh: 区间限一列车}
    setup:
      - {command: signalling.place_before_platform, of: follower}
      - {command: signalling.place_in_section}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    steps:
      - action: {en: "Allow one train in $section, and stop $train there", zh: 将 $section 限为一列车，并使 $train 停在其中}
        do:
          - {command: signalling.limit_section, args: {trains: 1}}
          - {command: vehicle.inject_fault, args: {fault: traction_fault}}
        expect:
          - id: auto-hold
            row: 17
            text: {en: The ATS holds $platform by itself, zh: ATS 自动对 $platform 扣车}
            point: signalling.platform_held
            becomes: true
            within: $stopping_time
          - {use: stops-and-stays, with: {id: follower, row: 17, by: follower}}
          - id: kept-out
            row: 17
            text: {en: $follower does not enter the section, zh: $follower 不进入该区间}
            point: signalling.in_section
            of: follower
            is: false
            until: follower-stays
