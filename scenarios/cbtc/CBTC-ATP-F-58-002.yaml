id: CBTC-ATP-F-58-002
family: cbtc
title: {en: Platform doors open as a train runs in, zh: 列车进站中站台门打开}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-58, case: CBTC-ATP-F-58-002, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 16 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
requires:
  - {point: psd.doors_closed, is: true}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: braked-entering-by-psd, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: braked-entering-by-psd, prefix: am, with: {mode: ATO}}
