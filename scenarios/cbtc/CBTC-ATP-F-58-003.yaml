id: CBTC-ATP-F-58-003
family: cbtc
title: {en: "Platform doors at a stop, and as a train leaves", zh: 停站及出站时的站台门监督}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-58, case: CBTC-ATP-F-58-003, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
duration: 20 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
requires:
  - {point: signalling.on_mark, is: true}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: psd-opens-behind-train, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: psd-opens-behind-train, prefix: am, with: {mode: ATO}}
