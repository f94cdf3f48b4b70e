id: CBTC-ATP-F-80-001
family: cbtc
title: {en: Changing ends without losing the level, zh: 换端不降级}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-80, case: CBTC-ATP-F-80-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {kind: section, from: platform.section}
duration: 20 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_rear_turnback}
  - {command: signalling.set_exit_route}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
      - {point: signalling.exit_signal_clear, is: true, within: $route_time}
    steps:
      - {use: changes-ends-on-turnback-track, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
      - {point: signalling.exit_signal_clear, is: true, within: $route_time}
    steps:
      - {use: changes-ends-on-turnback-track, prefix: am, with: {mode: ATO}}
