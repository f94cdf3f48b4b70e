# The wires between one cab's on-board ATP/ATO and the vehicle (CAMET-04011.3, chapter 5). More is in vi/.
# A wire reads `active` or `inactive`, which is its meaning. `levels` says which logic level that is.
adapter: vi
discipline: signalling

enums:
  wire_state:
    inactive: {en: inactive, zh: 无效}
    active: {en: active, zh: 有效}
  relay:
    a: {en: relay A, zh: 继电器 A}
    b: {en: relay B, zh: 继电器 B}
  side:
    left: {en: left side, zh: 左侧}
    right: {en: right side, zh: 右侧}

points:
  # The 16 inputs of table 1, vehicle to ATP/ATO. A vital one comes from two relays.
  emergency_brake_applied: &vital  # input 1, 5.2.1
    of: &cab [train, cab]
    type: enum
    values: wire_state
    levels: &active_at_1 {0: inactive, 1: active}
    args: {relay: {type: enum, values: relay}}
    discipline: vehicle
    text: {en: "Input 'emergency brake applied' (active at 1)", zh: “紧急制动已施加”输入（1 有效）}
  train_whole:  # input 2, 5.2.2
    {<<: *vital, text: {en: "Input 'the train is whole' (active at 1)", zh: “列车完整”输入（1 有效）}}
  doors_locked:  # input 3, 5.2.4
    {<<: *vital, text: {en: "Input 'all doors locked' (active at 1)", zh: “车门均已锁闭”输入（1 有效）}}
  cab_active:  # input 4, 5.2.6
    {<<: *vital, text: {en: "Input 'cab in use' (active at 1)", zh: “本端已激活”输入（1 有效）}}
  traction_is_cut:  # input 5, 5.2.8
    {<<: *vital, text: {en: "Input 'traction has been cut' (active at 1)", zh: “牵引已切除”输入（1 有效）}}
  handles_ready:  # input 6, 5.2.10
    {<<: *vital, text: {en: "Input 'direction forward, controller neutral' (active at 1)", zh: “方向向前、主控零位”输入（1 有效）}}
  direction_forward:  # input 7, 5.2.11
    {<<: *vital, text: {en: "Input 'direction handle forward' (active at 1)", zh: “方向手柄向前”输入（1 有效）}}
  direction_reverse:
    {<<: *vital, text: {en: "Input 'direction handle in reverse' (active at 1)", zh: “方向手柄向后”输入（1 有效）}}
  direction_neutral:
    {<<: *vital, text: {en: "Input 'direction handle neutral' (active at 1)", zh: “方向手柄零位”输入（1 有效）}}
  doors_bypassed:  # input 8, 5.2.5
    {<<: *vital, text: {en: "Input 'door loop bypassed' (active at 1)", zh: “车门已旁路”输入（1 有效）}}
  brakes_applied:  # input 9, 5.2.7
    {<<: *vital, text: {en: "Input 'some brake applied' (active at 1)", zh: “任一制动已施加”输入（1 有效）}}
  vehicle_zero_speed:  # input 10, 5.2.9
    {<<: *vital, text: {en: "Input 'the vehicle reports standstill' (active at 1)", zh: “车辆零速”输入（1 有效）}}
  atp_bypassed:  # input 11, 5.2.13
    <<: *vital
    levels: &active_at_0 {0: active, 1: inactive}
    text: {en: "Input 'ATP/ATO bypassed' (active at 0)", zh: “ATP/ATO 已旁路”输入（0 有效）}
  doors_closed: &input  # input 12, 5.2.3
    of: *cab
    type: enum
    values: wire_state
    levels: *active_at_1
    discipline: vehicle
    text: {en: "Input 'all doors closed' (active at 1)", zh: “车门均已关好”输入（1 有效）}
  door_mode_auto:  # input 13, 5.2.14
    {<<: *input, text: {en: "Input 'doors open and close automatically' (active at 1)", zh: “门模式自开自关”输入（1 有效）}}
  door_mode_semi:
    {<<: *input, text: {en: "Input 'doors open automatically, close by hand' (active at 1)", zh: “门模式自开人关”输入（1 有效）}}
  door_mode_manual:
    {<<: *input, text: {en: "Input 'doors open and close by hand' (active at 1)", zh: “门模式人开人关”输入（1 有效）}}
  open_button:  # input 14, 5.2.15
    <<: *input
    args: &side {side: {type: enum, values: side}}
    text: {en: "Input 'door opening button' (active at 1)", zh: “开门按钮”输入（1 有效）}
  close_button:  # input 15, 5.2.16
    {<<: *input, args: *side, text: {en: "Input 'door closing button' (active at 1)", zh: “关门按钮”输入（1 有效）}}
  controller_traction:  # input 16, 5.2.12
    {<<: *input, text: {en: "Input 'master controller in traction' (active at 1)", zh: “主控手柄牵引位”输入（1 有效）}}
  controller_brake:
    {<<: *input, text: {en: "Input 'master controller in brake' (active at 1)", zh: “主控手柄制动位”输入（1 有效）}}
  controller_neutral:
    {<<: *input, text: {en: "Input 'master controller neutral' (active at 1)", zh: “主控手柄零位”输入（1 有效）}}

  # The 13 outputs of table 2, ATP/ATO to vehicle. Every command to brake or cut traction by a wire of its own is active at 0.
  emergency_brake_command: &fail_safe  # output 1, 5.3.1
    of: *cab
    type: enum
    values: wire_state
    levels: *active_at_0
    text: {en: "Output 'emergency brake command' (active at 0)", zh: “紧急制动指令”输出（0 有效）}
  door_enable: &sided  # output 2, 5.3.4
    of: *cab
    type: enum
    values: wire_state
    levels: *active_at_1
    args: *side
    text: {en: "Output 'doors may open' (active at 1)", zh: “开门使能”输出（1 有效）}
  cut_off_command:  # output 3, 5.3.5
    {<<: *fail_safe, text: {en: "Output 'traction cut-off command' (active at 0)", zh: “牵引切除指令”输出（0 有效）}}
  atp_zero_speed: &output  # output 4, 5.3.13
    of: *cab
    type: enum
    values: wire_state
    levels: *active_at_1
    text: {en: "Output 'the ATP reports standstill' (active at 1)", zh: “ATP 零速”输出（1 有效）}
  ato_traction:  # output 5, 5.3.6
    {<<: *output, text: {en: "Output 'ATO traction' (active at 1)", zh: “ATO 牵引”输出（1 有效）}}
  ato_brake:
    {<<: *output, text: {en: "Output 'ATO brake' (active at 1)", zh: “ATO 制动”输出（1 有效）}}
  demand_current:  # output 6, 5.3.7
    {of: *cab, type: number, unit: mA, text: {en: "Output 'ATO demand' (4 mA none, 18 mA all)", zh: “ATO 级位”输出（4 mA 为零，18 mA 为满）}}
  am_mode:  # output 7, 5.3.8
    {<<: *output, text: {en: "Output 'AM mode' (active at 1)", zh: “AM 模式”输出（1 有效）}}
  open_command:  # output 8, 5.3.11
    {<<: *sided, text: {en: "Output 'open the doors' (active at 1)", zh: “开门指令”输出（1 有效）}}
  close_command:  # output 9, 5.3.12
    {<<: *sided, text: {en: "Output 'close the doors' (active at 1)", zh: “关门指令”输出（1 有效）}}
  full_service_command:  # output 10, 5.3.2
    {<<: *fail_safe, text: {en: "Output 'full service brake command' (active at 0)", zh: “最大常用制动指令”输出（0 有效）}}
  rapid_brake_command:  # output 11, 5.3.3
    {<<: *fail_safe, text: {en: "Output 'rapid brake command' (active at 0)", zh: “快速制动指令”输出（0 有效）}}
  cm_mode:  # output 12, 5.3.9
    {<<: *output, text: {en: "Output 'CM mode' (active at 1)", zh: “CM 模式”输出（1 有效）}}
  turnback_forward:  # output 13, 5.3.10
    {<<: *output, text: {en: "Output 'turn-back, run forward' (active at 1)", zh: “折返方向向前”输出（1 有效）}}
  turnback_key:
    {<<: *output, text: {en: "Output 'turn-back, virtual key' (active at 1)", zh: “折返虚拟钥匙”输出（1 有效）}}
