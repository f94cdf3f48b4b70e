id: CBTC-CI-F-87-001
family: cbtc
title: {en: "Emergency stop, CBTC train approaching", zh: 站台急停：CBTC 列车接近}
source: {standard: CAMET-CI, item: CBTC-CI-F-87, case: CBTC-CI-F-87-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 8 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.set_exit_route}
  - {command: vehicle.start_in, args: {mode: CM}}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.exit_signal_clear, is: true, within: $route_time}
  - {point: vehicle.speed, above: 5 km/h, within: $departure_window}
  - {point: signalling.in_platform, is: false}
steps:
  - action: {en: Press the emergency stop of $platform, zh: 按下 $platform 的急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - {use: stop-button-closes-exit}
  - {use: exit-stays-closed-after-reset}
  - {use: exit-reopened-by-hand}
