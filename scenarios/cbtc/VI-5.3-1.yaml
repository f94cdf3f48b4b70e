id: VI-5.3-1
family: cbtc
title: {en: "Vehicle interface: outputs", zh: 车辆接口：输出信号}
source: {standard: CAMET-04011.3, table: "5.3"}
duration: 70 min
subjects: [train, cab]
note:
  en: The door commands are tested in VI-A.6 and the ATO's requests in VI-5.3-2. Waive the checks of an optional output that the project does not use.
  zh: 开关门指令见 VI-A.6，ATO 请求见 VI-5.3-2。工程未选用的输出，其检查项按不适用处理。
sections:
  - id: standing
    title: {en: With the train standing, zh: 静态}
    setup: {command: vi.prepare}
    steps:
      - for_each:
          - {id: am, output: am_mode, name: {en: AM mode (5.3.8), zh: AM 模式（5.3.8）}}
          - {id: cm, output: cm_mode, name: {en: CM mode (5.3.9), zh: CM 模式（5.3.9）}}
          - {id: turnback, output: turnback_forward, name: {en: the turn-back direction (5.3.10), zh: 折返方向（5.3.10）}}
        steps:
          - action: {en: Output $item.name, zh: 输出：$item.name}
            do: {command: vi.assert_output, args: {output: $item.output}}
            expect:
              - {id: $item.id, text: &rises {en: The wire goes to 1, zh: 该线变为 1}, point: vi.$item.output, becomes: active, within: $vi_signal_time}
          - action: {en: Withdraw $item.name, zh: 撤销：$item.name}
            do: {command: vi.withdraw_output, args: {output: $item.output}}
            expect:
              - {id: "${item.id}-back", text: &falls {en: The wire returns to 0, zh: 该线回到 0}, point: vi.$item.output, becomes: inactive, within: $vi_signal_time}
      - for_each:
          - {side: left, other: right, name: {en: left, zh: 左侧}}
          - {side: right, other: left, name: {en: right, zh: 右侧}}
        steps:
          - action: {en: Enable the $item.name doors, zh: "输出${item.name}开门使能"}
            do: {command: vi.assert_output, args: &enable {output: door_enable_$item.side}}
            expect:
              - id: enable-$item.side
                text: {en: Only this side's enable goes to 1 (5.3.4), zh: 仅本侧使能变为 1（5.3.4）}
                all:
                  - {point: vi.door_enable, args: {side: $item.side}, becomes: active}
                  - {point: vi.door_enable, args: {side: $item.other}, is: inactive}
                within: $vi_signal_time
                for: 1 s
              - id: cut-$item.side
                text: {en: The traction cut-off falls to 0 with it (5.3.5), zh: 牵引切除线随之降为 0（5.3.5）}
                point: vi.cut_off_command
                becomes: active
                within: $vi_signal_time
                for: 1 s
          - action: {en: Withdraw the enable, zh: 撤销开门使能}
            do: {command: vi.withdraw_output, args: *enable}
            expect:
              - id: "enable-${item.side}-back"
                text: {en: The enable returns to 0 and the cut-off to 1, zh: 使能回到 0，牵引切除线回到 1}
                all: [{point: vi.door_enable, args: {side: $item.side}, becomes: inactive}, {point: vi.cut_off_command, becomes: inactive}]
                within: $vi_signal_time
      - action: {en: Turn the driver's key off, zh: 关闭司机钥匙}
        do: {command: vi.operate, args: {control: key_off}}
        expect:
          - {use: vi-both-relays, prefix: unkeyed, with: &cab {point: vi.cab_active, state: inactive, name: {en: "5.2.6, cab in use", zh: 5.2.6 本端激活}}}
      - action: {en: Output the virtual key (5.3.10), zh: 输出虚拟钥匙（5.3.10）}
        do: {command: vi.assert_output, args: {output: turnback_key}}
        expect:
          - {id: key, text: *rises, point: vi.turnback_key, becomes: active, within: $vi_signal_time}
          - {use: vi-both-relays, prefix: keyed, with: {<<: *cab, state: active}}
      - action: {en: Withdraw the virtual key, zh: 撤销虚拟钥匙}
        do: {command: vi.withdraw_output, args: {output: turnback_key}}
        expect:
          - {id: key-back, text: *falls, point: vi.turnback_key, becomes: inactive, within: $vi_signal_time}
  - id: fail-safe
    title: {en: Falling to the safe side, zh: 导向安全侧}
    setup: {command: vi.prepare}
    steps:
      - action: {en: Bypass the ATP/ATO, zh: 旁路 ATP/ATO}
        do: {command: vi.operate, args: {control: atp_bypass}}
        expect:
          - id: bypassed
            text: {en: "Brake command and cut-off both fall to 0 (5.3.1, 5.3.5)", zh: 紧急制动与牵引切除两线均降为 0（5.3.1、5.3.5）}
            all: [{point: vi.emergency_brake_command, becomes: active}, {point: vi.cut_off_command, becomes: active}]
            within: $vi_signal_time
            for: 2 s
      - action: {en: End the bypass and let the ATP/ATO take over again, zh: 取消旁路，使 ATP/ATO 重新投入}
        do: {command: vi.restore, args: {control: atp_bypass}}
        expect:
          - {id: in-service, text: &released {en: The brake command returns to 1, zh: 紧急制动线回到 1}, point: vi.emergency_brake_command, becomes: inactive, within: 5 min}
      - action: {en: Open the integrity loop, zh: 断开完整性回路}
        do: {command: vi.operate, args: {control: integrity_loop_open}}
        expect:
          - {id: split, text: {en: The ATP commands the emergency brake (5.2.2), zh: ATP 输出紧急制动（5.2.2）}, point: vi.emergency_brake_command, becomes: active, within: $vi_signal_time}
  - id: running
    title: {en: With the train running, zh: 动态}
    setup: {command: vi.run_up, args: {load: AW0, state: coasting}}
    steps:
      - for_each:
          - {id: service, output: full_service, name: {en: full service brake (5.3.2), zh: 最大常用制动（5.3.2）}}
          - {id: rapid, output: rapid_brake, name: {en: rapid brake (5.3.3), zh: 快速制动（5.3.3）}}
        steps:
          - action: {en: Command the $item.name, zh: 输出：$item.name}
            do: {command: vi.assert_output, args: {output: $item.output}}
            expect:
              - {id: $item.id, text: {en: The wire falls to 0, zh: 该线降为 0}, point: "vi.${item.output}_command", becomes: active, within: $vi_signal_time}
              - id: "${item.id}-brakes"
                text: {en: The train slows at $vi_service_rate or more, zh: 减速度达到 $vi_service_rate}
                point: vi.deceleration
                at_least: $vi_service_rate
                after: $item.id
                within: $vi_signal_time
              - {use: vi-both-relays, prefix: $item.id, with: &brakes {point: vi.brakes_applied, state: active, name: {en: "5.2.7, brake applied", zh: 5.2.7 制动已施加}}}
          - action: {en: Withdraw the $item.name, zh: 撤销：$item.name}
            do: {command: vi.withdraw_output, args: {output: $item.output}}
            expect:
              - {id: "${item.id}-back", text: {en: The wire returns to 1, zh: 该线回到 1}, point: "vi.${item.output}_command", becomes: inactive, within: $vi_signal_time}
              - {use: vi-both-relays, prefix: "${item.id}-back", with: {<<: *brakes, state: inactive}}
      - action: {en: Command the emergency brake, zh: 输出紧急制动指令}
        do: {command: vi.assert_output, args: {output: emergency_brake}}
        expect:
          - {id: emergency, text: {en: The wire falls to 0, zh: 该线降为 0}, point: vi.emergency_brake_command, becomes: active, within: $vi_signal_time}
          - {use: vi-both-relays, prefix: emergency, with: *brakes}
      - action: {en: Remove its cause while the train still moves, zh: 列车未停时即撤除制动原因}
        do: {command: vi.withdraw_output, args: {output: emergency_brake}}
        expect:
          - {id: moving, text: {en: The train is still moving, zh: 列车仍在运行}, point: vi.speed, at_least: 10 km/h}
          - {id: latched, text: {en: The command stands until the stop (5.3.1), zh: 指令保持至停车（5.3.1）}, point: vi.emergency_brake_command, is: active, until: stops}
          - {id: not-zero, text: {en: The ATP reports no standstill before it (5.3.13), zh: 停车前 ATP 不输出零速（5.3.13）}, point: vi.atp_zero_speed, is: inactive, until: stops}
          - {id: stops, text: {en: The train stops, zh: 列车停稳}, point: vi.speed, at_most: $vi_standstill, within: $vi_stopping_time}
          - {id: zero, text: {en: The ATP then reports standstill, zh: ATP 随后输出零速}, point: vi.atp_zero_speed, is: active, after: stops, within: $vi_signal_time}
          - {id: released, text: *released, point: vi.emergency_brake_command, is: inactive, after: stops, within: $vi_stopping_time}
