id: CBTC-ATP-F-52-001
family: cbtc
title: {en: "Automatic doors after a good stop, CBTC", zh: CBTC 级别停准后自动开关门}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-52, case: CBTC-ATP-F-52-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 8 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
  - {command: vehicle.turn_on, args: {switch: automatic_doors}}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.driving_mode, is: ATO}
steps:
  - {use: automatic-stop}
