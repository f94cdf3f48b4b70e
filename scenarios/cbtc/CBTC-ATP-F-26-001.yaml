id: CBTC-ATP-F-26-001
family: cbtc
title: {en: Overspeed protection at each level, zh: 各级别的超速防护}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-26, case: CBTC-ATP-F-26-001, class: I}
note:
  en: The card has no steps and refers to CBTC-ATP-B-2-001 to -003; the three sections are those cases.
  zh: 该用例没有步骤，仅引用 CBTC-ATP-B-2-001 至 003；三个分段即对应这三个用例。
subjects:
  - train
  - {kind: section, where: {use: running}}
duration: 25 min
setup:
  - {command: signalling.place_standing_in_section}
sections:
  - id: rm
    title: {en: In RM, zh: RM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: IL, mode: RM}}
      - {command: vehicle.start_in, args: {mode: RM}}
    requires:
      - {point: signalling.driving_mode, is: RM}
      - {point: vehicle.speed, above: 5 km/h, within: $departure_window}
    steps:
      - {use: overspeed-braked, prefix: rm}
  - id: itc
    title: {en: At level ITC, zh: ITC 级别}
    setup:
      - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
      - {command: vehicle.start_in, args: {mode: CM}}
    requires:
      - {point: signalling.control_level, is: ITC}
      - {point: vehicle.speed, above: 5 km/h, within: $departure_window}
    steps:
      - {use: overspeed-braked, prefix: itc-cm}
      - {use: overspeed-in-am, prefix: itc, with: {level: ITC}}
  - id: cbtc
    title: {en: At level CBTC, zh: CBTC 级别}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
      - {command: vehicle.start_in, args: {mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
      - {point: vehicle.speed, above: 5 km/h, within: $departure_window}
    steps:
      - {use: overspeed-braked, prefix: cbtc-cm}
      - {use: overspeed-in-am, prefix: cbtc, with: {level: CBTC}}
