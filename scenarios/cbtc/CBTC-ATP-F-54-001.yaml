id: CBTC-ATP-F-54-001
family: cbtc
title: {en: The ATP follows the state of the doors, zh: ATP 监督车门状态}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-54, case: CBTC-ATP-F-54-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 16 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
requires:
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: doors-answer-their-side, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: doors-answer-their-side, prefix: am, with: {mode: ATO}}
