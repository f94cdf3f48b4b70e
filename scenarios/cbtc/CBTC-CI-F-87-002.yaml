id: CBTC-CI-F-87-002
family: cbtc
title: {en: "Emergency stop, CBTC train in the platform", zh: 站台急停：CBTC 列车在站内}
source: {standard: CAMET-CI, item: CBTC-CI-F-87, case: CBTC-CI-F-87-002, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 6 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.set_exit_route}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.in_platform, is: true}
  - {point: signalling.exit_signal_clear, is: true, within: $route_time}
steps:
  - action: {en: Press the emergency stop of $platform, zh: 按下 $platform 的急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - {use: stop-button-closes-exit}
  - {use: exit-stays-closed-after-reset}
