id: VI-5.1
family: cbtc
title: {en: "Vehicle interface: voltage levels", zh: 车辆接口：电平电压}
source: {standard: CAMET-04011.3, table: "5.1.1"}
duration: 20 min
subjects: [train, cab]
note:
  en: For wires that carry a level. It proves their polarity in volts, whatever the site's bindings say.
  zh: 适用于电平方式的信号。直接以电压验证极性，不依赖现场绑定。
setup: {command: vi.prepare}
steps:
  - for_each:
      - {id: cut-off, output: cut_off, command: cut_off_command, feedback: traction_is_cut, name: {en: traction cut-off, zh: 牵引切除}}
      - {id: brake, output: emergency_brake, command: emergency_brake_command, feedback: emergency_brake_applied,
         name: {en: emergency brake, zh: 紧急制动}}
    independent: true
    steps:
      - action: {en: Command the $item.name, zh: "输出${item.name}指令"}
        do: {command: vi.assert_output, args: {output: $item.output}}
        expect:
          - &low
            id: "${item.id}-command-low"
            text: {en: The command is below $vi_low_level, zh: 指令线低于 $vi_low_level}
            point: vi.voltage
            args: {wire: $item.command}
            below: $vi_low_level
            within: $vi_signal_time
            for: 1 s
          - &high
            id: "${item.id}-feedback-high"
            text: {en: The feedback is at $vi_high_level or more, zh: 反馈线不低于 $vi_high_level}
            point: vi.voltage
            args: {wire: $item.feedback}
            at_least: $vi_high_level
            within: $vi_signal_time
            for: 1 s
      - action: {en: Withdraw the $item.name, zh: "撤销${item.name}指令"}
        do: {command: vi.withdraw_output, args: {output: $item.output}}
        expect:
          - <<: *high
            id: "${item.id}-command-high"
            text: {en: The command is at $vi_high_level or more, zh: 指令线不低于 $vi_high_level}
            args: {wire: $item.command}
          - <<: *low
            id: "${item.id}-feedback-low"
            text: {en: The feedback is below $vi_low_level, zh: 反馈线低于 $vi_low_level}
            args: {wire: $item.feedback}
  - action: {en: Turn the ATP/ATO bypass on, zh: 投入 ATP/ATO 旁路}
    do: {command: vi.operate, args: {control: atp_bypass}}
    expect:
      - {<<: *low, id: bypass-low, text: {en: Its wire is below $vi_low_level, zh: 旁路线低于 $vi_low_level}, args: {wire: atp_bypassed}}
  - action: {en: Turn the ATP/ATO bypass off, zh: 切除 ATP/ATO 旁路}
    do: {command: vi.restore, args: {control: atp_bypass}}
    expect:
      - {<<: *high, id: bypass-high, text: {en: Its wire is at $vi_high_level or more, zh: 旁路线不低于 $vi_high_level}, args: {wire: atp_bypassed}}
