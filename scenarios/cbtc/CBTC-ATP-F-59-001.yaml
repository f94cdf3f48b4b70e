id: CBTC-ATP-F-59-001
family: cbtc
title: {en: "Train and platform doors work together, CBTC", zh: CBTC 级别车门与站台门联动}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-59, case: CBTC-ATP-F-59-001, class: I}
note: {en: The stop short of the window is made by hand in both sections., zh: 两个分段的欠标停车均由人工驾驶完成。}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
duration: 24 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.reserve_section}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    steps:
      - {use: psd-follow-the-cab, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    steps:
      - {use: psd-follow-the-cab, prefix: am, with: {mode: ATO}}
