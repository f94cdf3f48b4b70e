id: CBTC-CI-F-92-002
family: cbtc
title: {en: "Hold, CBTC train", zh: 扣车：CBTC 列车}
source: {standard: CAMET-CI, item: CBTC-CI-F-92, case: CBTC-CI-F-92-002, class: I}
note:
  en: The card has a hold from the start and sets one again in step 2, so it is lifted in between. Clearing by itself is optional.
  zh: 用例的前置条件已有扣车，第 2 步又设置扣车，故中间先取消一次。自动重开信号为选测。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 10 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.hold_platform_locally}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.local_platform_held, is: true, within: $response_time}
steps:
  - {use: entry-clears-dark}
  - action: {en: Drive into the platform, zh: 驾驶列车进站}
    do: {command: vehicle.start_in, args: {mode: CM}}
    expect:
      - id: arrives
        text: {en: The train stops on the mark despite the hold, zh: 扣车不妨碍列车进站停准}
        all:
          - {point: signalling.on_mark, is: true}
          - {point: signalling.stopped_at_platform, is: true}
        within: $run_time
  - action: {en: Lift the hold so that it can be set anew, zh: 先取消扣车，以便重新设置}
    do: {command: signalling.release_platform_locally}
    expect:
      - id: lifted
        text: {en: The display drops the hold, zh: 界面上扣车标志消失}
        point: signalling.local_platform_held
        becomes: false
        within: $response_time
  - action: {en: Hold the standing train, zh: 对停站列车扣车}
    do: {command: signalling.hold_platform_locally}
    expect:
      - id: held
        text: {en: The interlocking's display shows the hold, zh: 联锁界面出现扣车标志}
        point: signalling.local_platform_held
        becomes: true
        within: $response_time
  - {use: route-locks-at-stop, with: {way: exit, lit: false, lamps: {en: dark, zh: 灭灯}}}
  - {use: signal-clears-after-hold}
