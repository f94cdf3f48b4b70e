id: CBTC-CI-F-87-003
family: cbtc
title: {en: "Emergency stop, non-CBTC train approaching", zh: 站台急停：非 CBTC 列车接近}
source: {standard: CAMET-CI, item: CBTC-CI-F-87, case: CBTC-CI-F-87-003, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 8 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: IL, mode: RM}}
  - {command: signalling.set_entry_route}
  - {command: signalling.set_exit_route}
  - {command: vehicle.start_in, args: {mode: RM}}
requires:
  - {point: signalling.control_level, is: IL}
  - {point: signalling.entry_signal_clear, is: true, within: $route_time}
  - {point: signalling.exit_signal_clear, is: true, within: $route_time}
  - {point: vehicle.speed, above: 5 km/h, within: $departure_window}
  - {point: signalling.in_platform, is: false}
steps:
  - action: {en: Press the emergency stop of $platform, zh: 按下 $platform 的急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - id: entry-closes
        text: {en: The entry signal goes to stop at once, zh: 进站信号随即关闭}
        point: signalling.entry_signal_clear
        becomes: false
        within: $signal_drop_time
      - {use: stop-button-closes-exit}
