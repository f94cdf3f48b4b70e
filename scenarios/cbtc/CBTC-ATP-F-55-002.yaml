id: CBTC-ATP-F-55-002
family: cbtc
title: {en: "A door unlocks on the move, ITC", zh: ITC 级别运行中车门失去锁闭}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-55, case: CBTC-ATP-F-55-002, class: I}
note:
  en: The standard allows three reactions. Agree one with the supplier and set door_loss_brakes and door_loss_cuts_traction first.
  zh: 标准允许三种处理方式。应先与厂家确定一种，并设置 door_loss_brakes 和 door_loss_cuts_traction。
subjects:
  - train
  - {kind: section, where: {use: running}}
duration: 14 min
setup:
  - {command: signalling.place_standing_in_section}
requires:
  - {point: vehicle.switch_on, args: {switch: door_bypass}, is: false}
  - {point: signalling.dmi_door_permit, is: none}
sections:
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
      - {command: vehicle.start_in, args: {mode: CM}}
    requires:
      - {point: signalling.control_level, is: ITC}
      - {point: vehicle.speed, above: 40 km/h, within: $departure_window}
    steps:
      - {use: door-lost-on-the-move, prefix: cm, with: {mode: CM}}
  - id: am
    title: {en: In AM (ATO), zh: AM（ATO）模式}
    setup:
      - {command: signalling.hand_to_driver, args: {level: ITC, mode: ATO}}
      - {command: vehicle.start_in, args: {mode: ATO}}
    requires:
      - {point: signalling.control_level, is: ITC}
      - {point: vehicle.speed, above: 40 km/h, within: $departure_window}
    steps:
      - {use: door-lost-on-the-move, prefix: am, with: {mode: ATO}}
