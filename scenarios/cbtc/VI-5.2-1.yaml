id: VI-5.2-1
family: cbtc
title: {en: "Vehicle interface: inputs", zh: 车辆接口：输入信号}
source: {standard: CAMET-04011.3, table: "5.2"}
duration: 70 min
subjects: [train, cab]
note:
  en: Chock the train before its holding brake is released. Waive the checks of an optional input that the project does not use.
  zh: 缓解保持制动前先做好防溜。工程未选用的输入，其检查项按不适用处理。
setup: {command: vi.prepare}
sections:
  - id: vital
    title: {en: Vital inputs, zh: 安全关键输入}
    steps:
      - {use: vi-vital-inputs, with: {check: vi-both-relays}}
  - id: buttons
    title: {en: Door buttons (5.2.15 and 5.2.16), zh: 开关门按钮（5.2.15、5.2.16）}
    steps:
      - for_each:
          - {way: open, side: left, other: right, name: {en: left opening, zh: 左侧开门}}
          - {way: open, side: right, other: left, name: {en: right opening, zh: 右侧开门}}
          - {way: close, side: left, other: right, name: {en: left closing, zh: 左侧关门}}
          - {way: close, side: right, other: left, name: {en: right closing, zh: 右侧关门}}
        independent: true
        steps:
          - action: {en: Hold the $item.name button, zh: "按住${item.name}按钮"}
            do: {command: vi.operate, args: &button {control: "${item.way}_button_${item.side}"}}
            expect:
              - id: "${item.way}-${item.side}"
                text: {en: Its input stays at 1 and the other side's at 0, zh: 本侧输入保持 1，对侧保持 0}
                all:
                  - {point: "vi.${item.way}_button", args: {side: $item.side}, becomes: active}
                  - {point: "vi.${item.way}_button", args: {side: $item.other}, is: inactive}
                within: $vi_signal_time
                for: 1 s
          - action: {en: Let the button go, zh: 松开按钮}
            do: {command: vi.restore, args: *button}
            expect:
              - id: "${item.way}-${item.side}-back"
                text: {en: The input returns to 0, zh: 输入回到 0}
                point: "vi.${item.way}_button"
                args: {side: $item.side}
                becomes: inactive
                within: $vi_signal_time
  - id: rules
    title: {en: Rules between inputs, zh: 输入之间的关系}
    steps:
      - action: {en: Turn the key on in the other cab too, zh: 同时打开对端司机钥匙}
        do: {command: vi.operate, args: {control: far_key_on}}
        expect:
          - {id: one-cab, text: {en: The cabs are never both active (5.2.6), zh: 两端始终不同时激活（5.2.6）}, point: vi.both_cabs_active, is: false, for: 5 s}
      - action: {en: Take that key out and put the direction handle in neutral, zh: 关闭对端钥匙，方向手柄置零位}
        do:
          - {command: vi.restore, args: {control: far_key_on}}
          - {command: vi.operate, args: {control: direction_neutral}}
        expect:
          - {use: vi-both-relays, prefix: not-forward, with: {point: vi.handles_ready, state: inactive, name: {en: "5.2.10, handles ready", zh: 5.2.10 向前且零位}}}
      - action: {en: Release the holding brake, zh: 缓解保持制动}
        do: {command: vi.operate, args: {control: holding_brake_off}}
        expect:
          - {use: vi-both-relays, prefix: unbraked, with: &brakes {point: vi.brakes_applied, state: inactive, name: {en: "5.2.7, brake applied", zh: 5.2.7 制动已施加}}}
      - action: {en: Apply the parking brake, zh: 施加停放制动}
        do: {command: vi.operate, args: {control: parking_brake}}
        expect:
          - {use: vi-both-relays, prefix: parked, with: {<<: *brakes, state: active}}
      - action: {en: "Bypass the door loop, then open the left doors", zh: 旁路车门后打开左侧车门}
        do:
          - {command: vi.operate, args: {control: door_bypass}}
          - {command: vi.assert_output, args: {output: door_enable_left}}
          - {command: vi.open_doors, args: {side: left}}
        expect:
          - id: true-state
            text: {en: "The bypass hides nothing: closed and locked both fall (5.2.5)", zh: 旁路不掩盖实际状态：关好与锁闭均变为 0（5.2.5）}
            all:
              - {point: vi.doors_closed, becomes: inactive}
              - {point: vi.doors_locked, args: {relay: a}, becomes: inactive}
              - {point: vi.doors_locked, args: {relay: b}, becomes: inactive}
            within: 10 s
            for: 4 s
      - action: {en: Close the doors, zh: 关闭车门}
        do: {command: vi.close_doors, args: {side: left}}
        expect:
          - {id: closed, text: {en: The closed input returns to 1 (5.2.3), zh: 车门关好输入回到 1（5.2.3）}, point: vi.doors_closed, becomes: active}
