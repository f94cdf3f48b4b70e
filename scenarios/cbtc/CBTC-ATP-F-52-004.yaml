id: CBTC-ATP-F-52-004
family: cbtc
title: {en: "No doors off the mark or on the move, ITC", zh: ITC 级别未停准、未停稳不得开门}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-52, case: CBTC-ATP-F-52-004, class: I}
note:
  en: "The train crosses the window in a few seconds: have someone ready at the open button."
  zh: 列车通过停车窗只有几秒，应事先安排人员守在开门按钮旁。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 15 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
requires:
  - {point: signalling.control_level, is: ITC}
  - {point: signalling.driving_mode, is: CM}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
steps:
  - {use: doors-need-window-and-stand}
