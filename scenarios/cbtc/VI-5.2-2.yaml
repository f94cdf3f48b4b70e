id: VI-5.2-2
family: cbtc
title: {en: "Vehicle interface: handles and the door mode", zh: 车辆接口：手柄与门模式组合}
source: {standard: CAMET-04011.3, table: "3, 4, 5"}
duration: 45 min
subjects: [train, cab]
note:
  en: Levels are given in the order of the table's columns. Force them at the ATP/ATO's inputs, on both relays, with the vehicle's side disconnected.
  zh: 电平按表中各列的顺序给出。应断开车辆侧，在 ATP/ATO 输入端对两路继电器同时强制。
setup: {command: vi.prepare}
sections:
  - id: direction
    title: {en: Direction handle (table 3), zh: 方向手柄（表 3）}
    steps:
      - action: {en: Put the handle in neutral, zh: 手柄置零位}
        do: {command: vi.operate, args: {control: direction_neutral}}
        expect:
          - use: vi-position
            prefix: direction-neutral
            with: &direction {selector: direction, args: {relay: a}, position: neutral, closed: vi.direction_neutral, open: vi.direction_forward, other: vi.direction_reverse}
      - action: {en: Put it in reverse, zh: 手柄置向后}
        do: [{command: vi.restore, args: {control: direction_neutral}}, {command: vi.operate, args: {control: direction_reverse}}]
        expect:
          - {use: vi-position, prefix: direction-reverse, with: {<<: *direction, position: reverse, closed: vi.direction_reverse, other: vi.direction_neutral}}
      - action: {en: Put it forward, zh: 手柄置向前}
        do: {command: vi.restore, args: {control: direction_reverse}}
        expect:
          - {use: vi-position, prefix: direction-forward, with: {<<: *direction, position: forward, closed: vi.direction_forward, open: vi.direction_neutral}}
      - {use: vi-contact-faults, prefix: direction, with: {selector: direction, rest: forward}}
  - id: controller
    title: {en: Master controller (table 4), zh: 主控手柄（表 4）}
    setup: {command: vi.assert_output, args: {output: cut_off}}
    steps:
      - action: {en: "With traction cut off, put the controller in traction", zh: 在牵引切除状态下，主控手柄置牵引位}
        do: {command: vi.operate, args: {control: controller_traction}}
        expect:
          - use: vi-position
            prefix: controller-traction
            with: &controller {selector: controller, position: traction, closed: vi.controller_traction, open: vi.controller_brake, other: vi.controller_neutral}
      - action: {en: Put it in brake, zh: 手柄置制动位}
        do: [{command: vi.restore, args: {control: controller_traction}}, {command: vi.operate, args: {control: controller_brake}}]
        expect:
          - {use: vi-position, prefix: controller-brake, with: {<<: *controller, position: brake, closed: vi.controller_brake, open: vi.controller_traction}}
      - action: {en: Put it in neutral, zh: 手柄置零位}
        do: {command: vi.restore, args: {control: controller_brake}}
        expect:
          - {use: vi-position, prefix: controller-neutral, with: {<<: *controller, position: neutral, closed: vi.controller_neutral, other: vi.controller_traction}}
      - {use: vi-contact-faults, prefix: controller, with: {selector: controller, rest: neutral}}
  - id: door-mode
    title: {en: Door mode switch (table 5), zh: 门模式开关（表 5）}
    steps:
      - action: {en: Select automatic opening only, zh: 选择自开人关}
        do: {command: vi.operate, args: {control: door_mode_semi}}
        expect:
          - use: vi-position
            prefix: doors-semi
            with: &doors {selector: door_mode, position: semi, closed: vi.door_mode_semi, open: vi.door_mode_auto, other: vi.door_mode_manual}
      - action: {en: Select opening and closing by hand, zh: 选择人开人关}
        do: {command: vi.restore, args: {control: door_mode_semi}}
        expect:
          - {use: vi-position, prefix: doors-manual, with: {<<: *doors, position: manual, closed: vi.door_mode_manual, other: vi.door_mode_semi}}
      - action: {en: Select automatic opening and closing, zh: 选择自开自关}
        do: {command: vi.operate, args: {control: door_mode_auto}}
        expect:
          - {use: vi-position, prefix: doors-auto, with: {<<: *doors, position: auto, closed: vi.door_mode_auto, open: vi.door_mode_semi}}
      - {use: vi-contact-faults, prefix: doors, with: {selector: door_mode, rest: auto, check: vi-door-mode-fault}}
