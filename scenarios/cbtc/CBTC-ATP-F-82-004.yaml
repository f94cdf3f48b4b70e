id: CBTC-ATP-F-82-004
family: cbtc
title: {en: "Turning back in the platform, ITC-CM", zh: ITC-CM 站前折返}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-82, case: CBTC-ATP-F-82-004, class: I}
note:
  en: The card has the exit route ready to clear while the doors are open. Open platform doors keep its signal at stop (CBTC-CI-F-88), so the signal is checked once they have closed.
  zh: 用例在开门期间即要求发车进路具备开放条件；站台门开启时信号不能开放（CBTC-CI-F-88），故在关门后检查信号。
subjects:
  - train
  - {kind: platform, where: {turnback: front}}
duration: 15 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_front_turnback}
  - {command: signalling.set_entry_route}
requires:
  - {point: signalling.control_level, is: ITC}
  - {point: signalling.driving_mode, is: CM}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
  - {point: signalling.entry_signal_clear, is: true, within: $route_time}
steps:
  - {use: turns-in-platform-in-cm, with: {level: ITC}}
