fragment: vi-emergency-trial
steps:
  - action: {en: Command the emergency brake under full traction, zh: 满级牵引中输出紧急制动指令}
    do: {command: vi.assert_output, args: {output: emergency_brake}}
    expect:
      - id: command
        text: {en: The command wire falls to 0; all times count from here, zh: 指令线降为 0，以下时间均由此起算}
        point: vi.emergency_brake_command
        becomes: active
        within: $vi_signal_time
      - for_each: [{relay: a, name: A}, {relay: b, name: B}]
        expect:
          - id: feedback-$item.relay
            text: {en: Relay $item.name reports the brake within $vi_feedback_time, zh: 继电器 $item.name 在 $vi_feedback_time 内反馈}
            point: vi.emergency_brake_applied
            args: {relay: $item.relay}
            becomes: active
            after: command
            within: $vi_feedback_time
      - for_each:
          - {id: cut-off, limit: $vi_cut_off_time, table: A.1}
          - {id: fast-cut-off, limit: $vi_fast_cut_off_time, table: A.3}
        expect:
          - id: $item.id
            text: {en: Traction is gone within $item.limit (table $item.table), zh: 牵引在 $item.limit 内消失（表 $item.table）}
            point: vi.tractive_effort
            at_most: $vi_no_effort
            after: command
            within: $item.limit
      - for_each:
          - {id: effort-10, effort: 10 %, limit: $vi_brake_delay}
          - {id: effort-90, effort: 90 %, limit: $vi_brake_build_up}
        expect:
          - id: $item.id
            text: {en: The air brake reaches $item.effort within $item.limit, zh: 空气制动在 $item.limit 内达到 $item.effort}
            point: vi.emergency_effort
            at_least: $item.effort
            after: command
            within: $item.limit
      - id: stops
        text: {en: The train stops, zh: 列车停稳}
        point: vi.speed
        at_most: $vi_standstill
        after: command
        within: $vi_stopping_time
