# What testers do to the interface, and what their instruments and the two sides' diagnostic screens show.
adapter: vi

enums:
  load:
    AW0: {en: AW0 (empty), zh: AW0（空载）}
    AW2: {en: AW2 (rated load), zh: AW2（定员）}
    AW3: {en: AW3 (crush load), zh: AW3（超员）}
  ato_request:
    coast: {en: coasting, zh: 惰行}
    traction: {en: traction, zh: 牵引}
    brake: {en: braking, zh: 制动}
    invalid: {en: invalid (both wires), zh: 无效（两线同时有效）}
  vi_control:
    emergency_button: {en: emergency brake button pressed, zh: 按下紧急制动按钮}
    integrity_loop_open: {en: integrity loop opened, zh: 断开完整性回路}
    door_release: {en: one door's emergency release pulled, zh: 拉下一个车门紧急解锁}
    door_bypass: {en: door bypass on, zh: 车门旁路投入}
    atp_bypass: {en: ATP/ATO bypass on, zh: ATP/ATO 旁路投入}
    key_off: {en: driver's key off, zh: 关闭司机钥匙}
    far_key_on: {en: driver's key on in the other cab, zh: 打开对端司机钥匙}
    holding_brake_off: {en: holding brake released, zh: 缓解保持制动}
    parking_brake: {en: parking brake applied, zh: 施加停放制动}
    creep: {en: driven by hand at walking pace, zh: 人工低速动车}
    direction_neutral: {en: direction handle neutral, zh: 方向手柄置零位}
    direction_reverse: {en: direction handle in reverse, zh: 方向手柄置向后}
    controller_traction: {en: master controller in traction, zh: 主控手柄置牵引位}
    controller_brake: {en: master controller in brake, zh: 主控手柄置制动位}
    door_mode_auto: {en: door mode fully automatic, zh: 门模式置自开自关}
    door_mode_semi: {en: door mode automatic opening only, zh: 门模式置自开人关}
    open_button_left: {en: left door opening button held, zh: 按住左侧开门按钮}
    open_button_right: {en: right door opening button held, zh: 按住右侧开门按钮}
    close_button_left: {en: left door closing button held, zh: 按住左侧关门按钮}
    close_button_right: {en: right door closing button held, zh: 按住右侧关门按钮}
  vi_output:
    emergency_brake: {en: emergency brake, zh: 紧急制动}
    full_service: {en: full service brake, zh: 最大常用制动}
    rapid_brake: {en: rapid brake, zh: 快速制动}
    cut_off: {en: traction cut-off, zh: 牵引切除}
    door_enable_left: {en: left door enable, zh: 左侧开门使能}
    door_enable_right: {en: right door enable, zh: 右侧开门使能}
    am_mode: {en: AM mode, zh: AM 模式}
    cm_mode: {en: CM mode, zh: CM 模式}
    turnback_forward: {en: turn-back direction, zh: 折返方向}
    turnback_key: {en: turn-back virtual key, zh: 折返虚拟钥匙}
  vi_selector:
    direction: {en: direction handle, zh: 方向手柄}
    controller: {en: master controller, zh: 主控手柄}
    door_mode: {en: door mode switch, zh: 门模式开关}
  vi_position:
    forward: {en: forward, zh: 向前}
    reverse: {en: reverse, zh: 向后}
    neutral: {en: neutral, zh: 零位}
    traction: {en: traction, zh: 牵引}
    brake: {en: brake, zh: 制动}
    auto: {en: automatic opening and closing, zh: 自开自关}
    semi: {en: automatic opening only, zh: 自开人关}
    manual: {en: opening and closing by hand, zh: 人开人关}
    fault: {en: fault, zh: 故障}

points:
  voltage:
    of: &cab [train, cab]
    type: number
    unit: V
    args:
      wire:
        type: enum
        values:
          emergency_brake_command: {en: emergency brake command, zh: 紧急制动指令}
          emergency_brake_applied: {en: emergency brake feedback, zh: 紧急制动反馈}
          cut_off_command: {en: traction cut-off command, zh: 牵引切除指令}
          traction_is_cut: {en: traction cut-off feedback, zh: 牵引切除反馈}
          atp_bypassed: {en: ATP/ATO bypass, zh: ATP/ATO 旁路}
    text: {en: Voltage on the $wire wire, zh: $wire线的电压}
  position_read:
    of: *cab
    type: enum
    values: vi_position
    args: &selector {selector: {type: enum, values: vi_selector}}
    text: {en: The $selector as the ATP/ATO reads it, zh: ATP/ATO 读到的$selector位置}
  door_mode_used: {of: *cab, type: enum, values: vi_position, text: {en: The door mode that the ATP/ATO works in, zh: ATP/ATO 实际采用的门模式}}
  request_read: {of: *cab, type: enum, values: ato_request, discipline: vehicle, text: {en: The ATO's request as the vehicle reads it, zh: 车辆读到的 ATO 工况}}
  both_cabs_active:
    of: *cab
    type: bool
    discipline: vehicle
    text: {en: Both cabs are active, zh: 两端同时激活}
    text_false: {en: At most one cab is active, zh: 两端未同时激活}
  operated:
    of: *cab
    type: bool
    args: &control {control: {type: enum, values: vi_control}}
    text: {en: "Still in force: $control", zh: 仍处于：$control}
    text_false: {en: "No longer in force: $control", zh: 已恢复：$control}
  asserted:
    of: *cab
    type: bool
    args: &output {output: {type: enum, values: vi_output}}
    text: {en: The $output is still asked for, zh: 仍在要求输出$output}
    text_false: {en: The $output is no longer asked for, zh: 不再要求输出$output}
  contacts_forced:
    of: *cab
    type: bool
    args: *selector
    text: {en: The contacts of the $selector are forced, zh: $selector触点仍被强制}
    text_false: {en: The contacts of the $selector are not forced, zh: $selector触点未被强制}
  load: {of: *cab, type: enum, values: load, discipline: vehicle, text: {en: Load of the train, zh: 列车载荷}}
  speed: {of: *cab, type: number, unit: km/h, discipline: vehicle, text: {en: Speed by the test instrument, zh: 测试仪器测得的速度}}
  deceleration: {of: *cab, type: number, unit: m/s2, discipline: vehicle, text: {en: Deceleration (positive when slowing), zh: 减速度（减速为正）}}
  tractive_effort: &effort
    of: *cab
    type: number
    unit: "%"
    discipline: vehicle
    text: {en: "Tractive effort, of the most available at that speed", zh: 牵引力占当前速度下最大值的比例}
  service_effort: {<<: *effort, text: {en: "Service brake effort, of full service", zh: 常用制动力占最大值的比例}}
  emergency_effort: {<<: *effort, text: {en: "Emergency air brake effort, of its full value", zh: 紧急空气制动力占最大值的比例}}
  electric_brake:
    of: *cab
    type: bool
    discipline: vehicle
    text: {en: The electric brake is working, zh: 电制动投入}
    text_false: {en: The electric brake is not working, zh: 电制动未投入}
  door_leaves:
    of: *cab
    type: enum
    values:
      closed: {en: closed, zh: 关到位}
      moving: {en: moving, zh: 动作中}
      open: {en: fully open, zh: 开到位}
    args: &side {side: {type: enum, values: side}}
    discipline: vehicle
    text: {en: The door leaves on the $side, zh: $side门扇}

commands:
  prepare:
    of: *cab
    hazard: true
    text:
      en: "Have train $train standing on the level, doors closed, $cab keyed: direction forward, controller neutral, door mode manual"
      zh: 使列车 $train 关门停在平直道上，激活 $cab 端：方向向前、主控零位、门模式人开人关
  run_up:
    of: *cab
    args:
      load: {type: enum, values: load}
      state: {type: enum, values: {motoring: {en: under full traction, zh: 满级牵引}, coasting: {en: coasting, zh: 惰行}}}
    hazard: true
    undo: stop_train
    text:
      en: "Run train $train at $load up to top speed on dry level track, $cab leading, and keep it $state"
      zh: 使列车 $train 以 $load、$cab 端在前，在干燥平直道上达到最高速度并保持$state
  request:
    of: *cab
    args: {request: {type: enum, values: ato_request}, current: {type: number, unit: mA}}
    hazard: true
    undo: stop_train
    text: {en: Have the ATO output $request with $current, zh: 使 ATO 输出$request，级位 $current}
  stop_train: {of: *cab, hazard: true, text: {en: End the ATO's test output and stop train $train, zh: 结束 ATO 试验输出并使列车 $train 停车}}
  operate:
    of: *cab
    args: *control
    discipline: vehicle
    hazard: true
    undo: restore
    text: {en: "On the vehicle: $control", zh: 在车上操作：$control}
  restore:
    of: *cab
    args: *control
    discipline: vehicle
    hazard: true
    readback: {point: operated, is: false}
    text: {en: "On the vehicle, take back: $control", zh: 在车上撤销操作：$control}
  assert_output: {of: *cab, args: *output, hazard: true, undo: withdraw_output, text: {en: Have the ATP/ATO output the $output, zh: 使 ATP/ATO 输出$output}}
  withdraw_output:
    of: *cab
    args: *output
    hazard: true
    readback: {point: asserted, is: false}
    text: {en: Remove the ATP/ATO's cause for the $output, zh: 撤除 ATP/ATO 输出$output的原因}
  force_contacts:
    of: *cab
    args: {selector: {type: enum, values: vi_selector}, levels: {type: enum, values: ["000", "011", "101", "110", "111"]}}
    undo: free_contacts
    text: {en: "At the test box, force the three contacts of the $selector to $levels", zh: 在测试盒上将$selector的三个触点强制为 $levels}
  free_contacts:
    of: *cab
    args: *selector
    readback: {point: contacts_forced, is: false}
    text: {en: Give the contacts back to the $selector, zh: 解除对$selector触点的强制}
  open_doors: {of: *cab, args: *side, hazard: true, undo: close_doors, text: {en: Have the ATO command the doors open on the $side, zh: 使 ATO 发出$side开门指令}}
  close_doors:
    of: *cab
    args: *side
    hazard: true
    readback: {point: door_leaves, is: closed}
    text: {en: Have the ATO command the doors closed on the $side, zh: 使 ATO 发出$side关门指令}
