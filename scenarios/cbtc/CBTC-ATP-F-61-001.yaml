id: CBTC-ATP-F-61-001
family: cbtc
title: {en: Emergency stop before a train arrives, zh: 列车进站前按下急停}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-61, case: CBTC-ATP-F-61-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 16 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
requires:
  - {point: signalling.emergency_stop_pressed, is: false}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: kept-out-by-stop-button, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: kept-out-by-stop-button, prefix: am, with: {mode: ATO}}
