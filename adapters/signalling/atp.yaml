# The ATP of a train with a driver. The mode that CAMET-ATP calls AM is `ATO` here, and its MMI is the DMI.
adapter: signalling

enums:
  driving_mode:
    ATB: {en: ATB (unmanned turn-back), zh: ATB（无人折返）}
  control_level:
    CBTC: {en: CBTC (continuous), zh: CBTC（连续式）}
    ITC: {en: ITC (intermittent), zh: ITC（点式）}
    IL: {en: IL (signals only), zh: IL（联锁级）}
  door_permit:
    none: {en: none, zh: 无}
    left: {en: left, zh: 左侧}
    right: {en: right, zh: 右侧}
  authority_end:
    none: {en: no authority towards it, zh: 无通往该站台的授权}
    outside: {en: outside the platform, zh: 站台外}
    exit_signal: {en: at the exit signal, zh: 出站信号机处}
    beyond: {en: beyond the exit signal, zh: 出站信号机以远}
  turnback_state:
    none: {en: none, zh: 无}
    offered: {en: offered, zh: 提示折返}
    running: {en: under way, zh: 折返中}
  onboard_fault:
    traction_cut_unproved: {en: no feedback that traction is cut, zh: 无牵引已切除反馈}
    holding_brake_unproved: {en: no feedback that the holding brake is on, zh: 无保持制动已施加反馈}

points:
  control_level: {of: train, type: enum, values: control_level, text: {en: Control level on the DMI, zh: DMI 上的运行级别}}
  authority_end:
    of: [train, platform]
    type: enum
    values: authority_end
    text: {en: Where the train's movement authority ends at $platform, zh: 列车在 $platform 的移动授权终点}
  dmi_in_window:
    of: train
    type: bool
    text: {en: The DMI shows the train in the stopping window, zh: DMI 显示列车位于停车窗内}
    text_false: {en: The DMI does not show the train in the stopping window, zh: DMI 未显示列车位于停车窗内}
  dmi_door_permit:
    of: train
    type: enum
    values: door_permit
    text: {en: Side whose doors the leading cab's DMI releases, zh: 激活端 DMI 显示的门允许侧}
  dmi_close_prompt:
    of: train
    type: bool
    text: {en: The DMI asks for the doors to be closed, zh: DMI 提示关门}
    text_false: {en: The DMI does not ask for the doors to be closed, zh: DMI 未提示关门}
  dmi_turnback: {of: train, type: enum, values: turnback_state, text: {en: Turn-back symbol on the DMI, zh: DMI 上的折返图标}}

commands:
  place_short_of_platform:
    of: [train, platform]
    args: {distance: {type: number, unit: m}}
    text: {en: Stop train $train $distance before $platform, zh: 将列车 $train 停在 $platform 前 $distance 处}
    hazard: true
  place_standing_in_section:
    of: [train, section]
    text: {en: "Stop train $train at the start of $section, clear of points", zh: 将列车 $train 停在 $section 起点的无岔区段}
    hazard: true
  hand_to_driver:
    of: train
    args: {level: {type: enum, values: control_level}, mode: {type: enum, values: driving_mode}}
    text:
      en: Have a driver take train $train, key on, at level $level in $mode
      zh: 由司机接管列车 $train：钥匙打开，级别 $level，模式 $mode
  use_final_roll_back:
    of: train
    text:
      en: Confirm that by design train $train's roll-back brake cannot be acknowledged
      zh: 查阅设计文件，确认列车 $train 的后溜制动不能由司机确认缓解

params:
  platform_side:
    default: left
    text: {en: "Side of the test platforms, seen from an arriving train's cab", zh: 从进站列车司机室看，测试站台所在的一侧}
    source: faoctl default for island platforms
  off_side:
    default: right
    text: {en: The side away from those platforms, zh: 与上述站台相对的一侧}
    source: faoctl default for island platforms
  approach_distance:
    default: 250 m
    text: {en: How far before a platform a test run starts, zh: 测试运行起点到站台的距离}
    source: faoctl allowance
  near_platform:
    default: [100 m, 190 m]
    text: {en: How near a train is when its platform is closed to it, zh: 关闭站台时列车到站台的距离}
    source: faoctl reading of CAMET-ATP F-58-001, F-61-001
  brake_order_time:
    default: 3 s
    text: {en: "Time for a brake that must apply at once, from a trackside cause", zh: 轨旁条件引起的“立即”紧急制动的时限}
    source: faoctl allowance
  door_sync_time:
    default: 3 s
    text: {en: Longest lag of the platform doors behind the train doors, zh: 站台门滞后于车门的最长时间}
    source: faoctl allowance
  door_loss_brakes:
    default: true
    text: {en: The ATP brakes a running CM or AM train whose doors are not locked, zh: CM、AM 运行中车门未锁闭时 ATP 紧急制动}
    source: CAMET-ATP F-55, as agreed with the supplier
  door_loss_cuts_traction:
    default: true
    text: {en: Traction is cut in that case, zh: 上述情况下切除牵引}
    source: CAMET-ATP F-55, as agreed with the supplier
