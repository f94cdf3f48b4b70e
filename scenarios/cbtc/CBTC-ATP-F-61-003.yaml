id: CBTC-ATP-F-61-003
family: cbtc
title: {en: "Emergency stop at a stand, leaving, and after leaving", zh: 停站、出站中及出清后按下急停}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-61, case: CBTC-ATP-F-61-003, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
duration: 24 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.reserve_section}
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
      - {use: stop-button-and-leaving-train, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: stop-button-and-leaving-train, prefix: am, with: {mode: ATO}}
