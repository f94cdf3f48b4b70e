id: CBTC-ATP-F-52-006
family: cbtc
title: {en: "No doors unless traction is cut, CBTC", zh: CBTC 级别牵引未切除不得开门}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-52, case: CBTC-ATP-F-52-006, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 10 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.driving_mode, is: CM}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
steps:
  - {use: doors-need-traction-cut}
