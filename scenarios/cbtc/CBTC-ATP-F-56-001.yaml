id: CBTC-ATP-F-56-001
family: cbtc
title: {en: "No departure with open doors, CBTC", zh: CBTC 级别车门未关不得发车}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-56, case: CBTC-ATP-F-56-001, class: I}
note:
  en: "The platform doors are closed at the PSL so that only the train doors hold the train. It ends by running with open doors: nobody may be in the saloon."
  zh: 用 PSL 关闭站台门，使车门成为唯一的阻止条件。最后列车开着车门运行，客室内不得有人。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next, where: {turnback: none}}
  - {role: beyond, kind: section, from: ahead.section}
duration: 30 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: ahead}
  - {command: signalling.reserve_section, of: beyond}
  - {command: signalling.set_exit_route}
  - {command: signalling.set_exit_route, of: ahead}
requires:
  - {point: vehicle.switch_on, args: {switch: door_bypass}, is: false}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
  - {point: signalling.on_mark, is: true}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: departure-needs-doors, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
    requires:
      - {point: signalling.control_level, is: CBTC}
    steps:
      - {use: departure-needs-doors, prefix: am, with: {mode: ATO}}
