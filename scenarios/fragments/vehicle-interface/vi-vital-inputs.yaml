# Drives each vital input to its other state and back. `check` is the fragment that judges a change.
# What causes an emergency brake comes last, since that disturbs the traction and brake inputs.
fragment: vi-vital-inputs
args: [check]
steps:
  - action: {en: Command the traction cut-off, zh: 输出牵引切除指令}
    do: {command: vi.assert_output, args: {output: cut_off}}
    expect:
      - {use: $check, prefix: cut-on, with: &cut {point: vi.traction_is_cut, state: active, name: {en: "5.2.8, traction cut", zh: 5.2.8 牵引已切除}}}
  - action: {en: Withdraw the traction cut-off, zh: 撤销牵引切除指令}
    do: {command: vi.withdraw_output, args: {output: cut_off}}
    expect:
      - {use: $check, prefix: cut-off, with: {<<: *cut, state: inactive}}
  - for_each:
      - {id: brakes, control: holding_brake_off, point: vi.brakes_applied, to: inactive, back: active,
         name: {en: "5.2.7, brake applied", zh: 5.2.7 制动已施加}, how: {en: Release the holding brake, zh: 缓解保持制动}}
      - {id: zero-speed, control: creep, point: vi.vehicle_zero_speed, to: inactive, back: active,
         name: {en: "5.2.9, standstill", zh: 5.2.9 车辆零速}, how: {en: Drive at walking pace, zh: 人工低速动车}}
      - {id: ready, control: controller_brake, point: vi.handles_ready, to: inactive, back: active,
         name: {en: "5.2.10, handles ready", zh: 5.2.10 向前且零位}, how: {en: Put the master controller in brake, zh: 主控手柄置制动位}}
      - {id: forward, control: direction_neutral, point: vi.direction_forward, to: inactive, back: active,
         name: {en: "5.2.11, forward", zh: 5.2.11 方向向前}, how: {en: Take the direction handle out of forward, zh: 方向手柄离开向前位}}
      - {id: neutral, control: direction_neutral, point: vi.direction_neutral, to: active, back: inactive,
         name: {en: "5.2.11, neutral", zh: 5.2.11 方向零位}, how: {en: Put the direction handle in neutral, zh: 方向手柄置零位}}
      - {id: reverse, control: direction_reverse, point: vi.direction_reverse, to: active, back: inactive,
         name: {en: "5.2.11, reverse", zh: 5.2.11 方向向后}, how: {en: Put the direction handle in reverse, zh: 方向手柄置向后}}
      - {id: cab, control: key_off, point: vi.cab_active, to: inactive, back: active,
         name: {en: "5.2.6, cab in use", zh: 5.2.6 本端激活}, how: {en: Turn the driver's key off, zh: 关闭司机钥匙}}
      - {id: locked, control: door_release, point: vi.doors_locked, to: inactive, back: active,
         name: {en: "5.2.4, doors locked", zh: 5.2.4 车门锁闭}, how: {en: Pull one door's emergency release, zh: 拉下一个车门紧急解锁}}
      - {id: door-bypass, control: door_bypass, point: vi.doors_bypassed, to: active, back: inactive,
         name: {en: "5.2.5, door bypass", zh: 5.2.5 车门旁路}, how: {en: Turn the door bypass on, zh: 投入车门旁路}}
      - {id: emergency, control: emergency_button, point: vi.emergency_brake_applied, to: active, back: inactive,
         name: {en: "5.2.1, emergency brake", zh: 5.2.1 紧急制动}, how: {en: Press the emergency brake button, zh: 按下紧急制动按钮}}
      - {id: whole, control: integrity_loop_open, point: vi.train_whole, to: inactive, back: active,
         name: {en: "5.2.2, train whole", zh: 5.2.2 列车完整}, how: {en: Open the integrity loop, zh: 断开完整性回路}}
      - {id: atp-bypass, control: atp_bypass, point: vi.atp_bypassed, to: active, back: inactive,
         name: {en: "5.2.13, ATP/ATO bypass (active at 0)", zh: 5.2.13 ATP/ATO 旁路（0 有效）}, how: {en: Turn the ATP/ATO bypass on, zh: 投入 ATP/ATO 旁路}}
    as: input
    independent: true
    steps:
      - action: $input.how
        do: {command: vi.operate, args: {control: $input.control}}
        expect:
          - {use: $check, prefix: $input.id, with: {point: $input.point, state: $input.to, name: $input.name}}
      - action: {en: "Take it back: $input.how", zh: 恢复：$input.how}
        do: {command: vi.restore, args: {control: $input.control}}
        expect:
          - {use: $check, prefix: "${input.id}-back", with: {point: $input.point, state: $input.back, name: $input.name}}
