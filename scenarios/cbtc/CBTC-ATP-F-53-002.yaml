id: CBTC-ATP-F-53-002
family: cbtc
title: {en: "No doors without a brake, ITC", zh: ITC 级别无制动不得开门}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-53, case: CBTC-ATP-F-53-002, class: II}
note: {en: Optional. Only the feedback is removed; the train stays braked., zh: 选测项。只撤除反馈信号，列车实际保持制动。}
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
      - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: ITC}
    steps:
      - {use: doors-need-a-brake, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: ITC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: ITC}
    steps:
      - {use: doors-need-a-brake, prefix: am, with: {mode: ATO}}
