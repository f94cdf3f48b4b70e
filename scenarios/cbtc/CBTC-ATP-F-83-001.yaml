id: CBTC-ATP-F-83-001
family: cbtc
title: {en: Changing ends with the doors open, zh: 开着门换端}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-83, case: CBTC-ATP-F-83-001, class: II}
note: {en: Optional in the standard., zh: 标准列为选测项。}
subjects:
  - train
  - {kind: platform, where: {turnback: front}}
duration: 10 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_front_turnback}
requires:
  - {point: signalling.on_mark, is: true}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
steps:
  - {use: opened-from-cab}
  - action: {en: "Press the turn-back button, take the key out and turn it in the other cab", zh: 按折返按钮，关闭本端钥匙，打开另一端钥匙}
    do:
      - {command: vehicle.press_turnback_button}
      - {command: vehicle.turn_off, args: {switch: driver_key}}
      - {command: vehicle.turn_on, args: {switch: far_driver_key}}
    expect:
      - id: leads
        text: {en: The other cab takes the lead, zh: 另一端成为激活端}
        point: signalling.leading_cab
        becomes: TC2
        within: $change_ends_time
      - id: keeps-level
        text: {en: The turn-back ends in CM at level CBTC, zh: 折返结束，仍为 CBTC 级别 CM 模式}
        all:
          - {point: signalling.control_level, is: CBTC}
          - {point: signalling.driving_mode, is: CM}
          - {point: signalling.dmi_turnback, is: none}
        after: leads
        within: $response_time
        for: $response_time
      - id: stay-open
        text: {en: The doors stay open all the while, zh: 车门始终保持打开}
        point: vehicle.doors_open
        is: true
        throughout: true
  - action: {en: Close the doors from this cab, zh: 在该端关门}
    do: {command: vehicle.press_close_doors, args: {side: $off_side}}
    expect:
      - {use: both-sets-shut-together}
