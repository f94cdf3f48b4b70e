id: VI-A.6
family: cbtc
title: {en: "Vehicle interface: door commands and times", zh: 车辆接口：门指令与时间}
source: {standard: CAMET-04011.3, table: "A.6"}
duration: 15 min
subjects: [train, cab]
note: {en: Keep people clear of the doors on both sides., zh: 两侧车门附近不得有人。}
setup: {command: vi.prepare}
steps:
  - for_each:
      - {id: left, other: right, name: {en: left, zh: 左侧}}
      - {id: right, other: left, name: {en: right, zh: 右侧}}
    as: side
    independent: true
    steps:
      - action: {en: Enable the $side.name doors, zh: "输出${side.name}开门使能"}
        do: {command: vi.assert_output, args: &enable {output: door_enable_$side.id}}
        expect:
          - {id: "${side.id}-enabled", text: {en: The enable goes to 1, zh: 使能变为 1}, point: vi.door_enable, args: &side {side: $side.id}, becomes: active, within: $vi_signal_time}
      - for_each:
          - {id: open, end: open, name: {en: Open, zh: 打开}}
          - {id: close, end: closed, name: {en: Close, zh: 关闭}}
        as: way
        steps:
          - action: {en: $way.name the $side.name doors by ATO, zh: "由 ATO ${way.name}${side.name}车门"}
            do: {command: "vi.${way.id}_doors", args: *side}
            expect:
              - id: &command "${side.id}-${way.id}"
                text: {en: The command wire goes to 1; times count from here, zh: 指令线变为 1，由此起算}
                point: "vi.${way.id}_command"
                args: *side
                becomes: active
                within: $vi_signal_time
              - id: &moves "${side.id}-${way.id}-delay"
                text: {en: The leaves start within $vi_door_delay, zh: 门扇在 $vi_door_delay 内起动}
                point: vi.door_leaves
                args: *side
                becomes: moving
                after: *command
                within: $vi_door_delay
              - id: "${side.id}-${way.id}-travel"
                text: {en: They travel for $vi_door_fastest to $vi_door_slowest, zh: 行程历时 $vi_door_fastest 至 $vi_door_slowest}
                point: vi.door_leaves
                args: *side
                is: $way.end
                after: *moves
                not_before: $vi_door_fastest
                within: $vi_door_slowest
              - id: "${side.id}-${way.id}-other"
                text: {en: The other side stays shut, zh: 对侧车门保持关闭}
                point: vi.door_leaves
                args: {side: $side.other}
                is: closed
                throughout: true
      - action: {en: Withdraw the enable, zh: 撤销开门使能}
        do: {command: vi.withdraw_output, args: *enable}
        expect:
          - id: "${side.id}-commands-end"
            text: {en: Both command wires return to 0, zh: 开、关门指令线均回到 0}
            all: [{point: vi.open_command, args: *side, is: inactive}, {point: vi.close_command, args: *side, is: inactive}]
            within: 15 s
