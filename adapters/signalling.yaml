# Signalling: what the on-board controller (CC) and its display (DMI) show. More is in signalling/.
adapter: signalling
discipline: signalling

enums:
  driving_mode:
    FAM: {en: FAM (fully automatic), zh: FAM（全自动）}
    CAM: {en: CAM (creep), zh: CAM（蠕动）}
    RRM: {en: RRM (remote restricted), zh: RRM（远程限速）}
    CM: {en: CM (manual under ATP), zh: CM（ATP 防护人工）}
    RM: {en: RM (restricted manual), zh: RM（限制人工）}
    EUM: {en: EUM (unrestricted manual), zh: EUM（非限制人工）}
    NOM: {en: NOM (no mode), zh: NOM（无模式）}
  duty:
    none: {en: none, zh: 无}
    standby: {en: standby, zh: 待命}
    depot_running: {en: depot running, zh: 场内运行}
    main_line: {en: main-line service, zh: 正线服务}
    leaving_service: {en: leaving service, zh: 退出正线服务}
    cleaning: {en: cleaning, zh: 清扫}
    washing: {en: washing, zh: 洗车}
  brake_reason:
    obstacle: {en: obstacle, zh: 障碍物}
    train_network: {en: train network lost, zh: 车辆网络中断}
    jog_failed: {en: jogging failed, zh: 跳跃失败}
    wake_failed: {en: wake-up failed, zh: 唤醒失败}
    wash_plant: {en: wash plant stopped, zh: 洗车机停机}
  onboard_unit:
    cc: {en: CC, zh: CC}
    dmi: {en: DMI, zh: DMI}
    tau: {en: train radio unit (TAU), zh: TAU}
    wake_module: {en: sleep and wake-up module, zh: 休眠唤醒模块}
  onboard_fault:
    sleep_state_invalid: {en: sleep state invalid, zh: 休眠状态无效}
    cc_self_test_fault: {en: CC self-test fails, zh: CC 自检失败}
    head_tail_link_down: {en: link between the two CCs down, zh: CC 头尾通信中断}
    jog_falls_short: {en: jogs fall short of the mark, zh: 跳跃距离不足}
  zone_fault:
    line_dead: {en: overhead line reported dead, zh: 接触网无电}
    supply_fault: {en: power section abnormal, zh: 供电区段异常}
    area_not_authorised: {en: area not authorised for FAM, zh: 区域无全自动授权}

points:
  driving_mode:
    of: train
    type: enum
    values: driving_mode
    text: {en: Driving mode on the DMI, zh: DMI 显示的驾驶模式}
  ats_driving_mode:
    of: train
    type: enum
    values: driving_mode
    text: {en: Driving mode on the ATS, zh: ATS 显示的驾驶模式}
  duty: {of: train, type: enum, values: duty, text: {en: Duty on the ATS, zh: ATS 显示的工况}}
  leading_cab: {of: train, type: text, text: {en: Leading cab, zh: 激活端}}
  emergency_brake:
    of: train
    type: bool
    text: {en: The DMI shows the emergency brake, zh: DMI 显示紧急制动}
    text_false: {en: The DMI does not show the emergency brake, zh: DMI 未显示紧急制动}
  brake_reason:
    of: train
    type: bool
    args: {reason: {type: enum, values: brake_reason}}
    text: {en: "The ATS gives this reason for the brake: $reason", zh: ATS 显示紧急制动原因：$reason}
    text_false: {en: "The ATS does not give this reason for the brake: $reason", zh: ATS 未显示紧急制动原因：$reason}
  route_set:
    of: train
    type: bool
    text: {en: A route is set ahead of the train, zh: 列车前方进路已排列}
    text_false: {en: No route is set ahead of the train, zh: 列车前方进路未排列}
  movement_authority:
    of: train
    type: bool
    text: {en: The train has a movement authority, zh: 列车已获移动授权}
    text_false: {en: The train has no movement authority, zh: 列车未获移动授权}
  ats_link:
    of: train
    type: bool
    text: {en: The CC is in contact with the ATS, zh: CC 与 ATS 通信正常}
    text_false: {en: The CC is not in contact with the ATS, zh: CC 与 ATS 通信中断}
  zc_registered:
    of: train
    type: bool
    text: {en: The CC is active in the zone controller, zh: CC 在 ZC 中处于激活状态}
    text_false: {en: The CC is not active in the zone controller, zh: CC 在 ZC 中已注销}
  virtual_key:
    of: train
    type: bool
    text: {en: The virtual key is on, zh: 虚拟钥匙激活}
    text_false: {en: The virtual key is not on, zh: 虚拟钥匙未激活}
  unit_powered:
    of: train
    type: bool
    args: {unit: {type: enum, values: onboard_unit}, cab: {type: text}}
    text: {en: The $unit in $cab has power, zh: $cab 端 $unit 有电}
    text_false: {en: The $unit in $cab has no power, zh: $cab 端 $unit 无电}
  in_section:
    of: [train, section]
    type: bool
    text: {en: The train is in $section, zh: 列车位于区间 $section}
    text_false: {en: The train is not in $section, zh: 列车不在区间 $section}
  in_platform:
    of: [train, platform]
    type: bool
    text: {en: The train is in $platform, zh: 列车位于站台 $platform}
    text_false: {en: The train is not in $platform, zh: 列车不在站台 $platform}
  in_zone:
    of: [train, zone]
    type: bool
    text: {en: The train is on $zone, zh: 列车位于股道 $zone}
    text_false: {en: The train is not on $zone, zh: 列车不在股道 $zone}
  stopped_at_platform:
    of: [train, platform]
    type: bool
    text: {en: The train stands at $platform, zh: 列车停在站台 $platform}
    text_false: {en: The train does not stand at $platform, zh: 列车未停在站台 $platform}
  stopped_at_zone:
    of: [train, zone]
    type: bool
    text: {en: The train stands on $zone, zh: 列车停在股道 $zone}
    text_false: {en: The train does not stand on $zone, zh: 列车未停在股道 $zone}
  on_mark:
    of: train
    type: bool
    text: {en: The train stands on the stopping mark, zh: 列车已停准}
    text_false: {en: The train does not stand on the stopping mark, zh: 列车未停准}
  stop_error:
    of: train
    type: number
    unit: m
    text: {en: Distance past the mark at a stand (negative if short), zh: 停车误差（冲标为正，欠标为负）}
  train_fault_present:
    of: train
    type: bool
    args: {fault: {type: enum, values: onboard_fault}}
    text: {en: "The on-board fault is present: $fault", zh: 车载信号存在故障：$fault}
    text_false: {en: "The on-board fault is not present: $fault", zh: 车载信号无此故障：$fault}
  zone_fault_present:
    of: zone
    type: bool
    args: {fault: {type: enum, values: zone_fault}}
    text: {en: "The track's condition is present: $fault", zh: 股道存在异常：$fault}
    text_false: {en: "The track's condition is not present: $fault", zh: 股道无此异常：$fault}

commands:
  select_mode:
    of: train
    args: {mode: {type: enum, values: driving_mode}}
    text: {en: Select the driving mode $mode in the cab, zh: 在司机室选择驾驶模式 $mode}
    hazard: true
  inject_train_fault:
    of: train
    args: {fault: {type: enum, values: onboard_fault}}
    text: {en: "Simulate the on-board fault: $fault", zh: 模拟车载信号故障：$fault}
    undo: clear_train_fault
  clear_train_fault:
    of: train
    args: {fault: {type: enum, values: onboard_fault}}
    text: {en: "Remove the on-board fault: $fault", zh: 排除模拟的车载信号故障：$fault}
    readback: {point: train_fault_present, is: false}
  inject_zone_fault:
    of: zone
    args: {fault: {type: enum, values: zone_fault}}
    text: {en: "Simulate for the track: $fault", zh: 在股道上模拟：$fault}
    undo: clear_zone_fault
    hazard: true
  clear_zone_fault:
    of: zone
    args: {fault: {type: enum, values: zone_fault}}
    text: {en: "Restore the track from: $fault", zh: 排除模拟的股道异常：$fault}
    readback: {point: zone_fault_present, is: false}
    hazard: true

params:
  response_time:
    default: 10 s
    text: {en: Time for a train or a plant to follow a command or a fault, zh: 列车或设备响应命令、故障的时间}
    source: faoctl allowance; the standard sets none
  alarm_time:
    default: 10 s
    text: {en: Time for an alarm or prompt to appear or clear, zh: 报警、提示出现或消失的时间}
    source: faoctl allowance; the standard sets none
  watch_time:
    default: 20 s
    text: {en: How long to watch for something that must not happen, zh: 确认某现象不发生的观察时长}
    source: faoctl allowance; the standard sets none
  stopping_time:
    default: 40 s
    text: {en: Time to brake to a stand from line speed, zh: 从线路速度制动至停车的时间}
    source: faoctl allowance; the standard sets none
  occupancy_time:
    default: 3 s
    text: {en: Time to detect that a track is occupied or clear, zh: 占用与空闲检测的响应时间}
    source: DBJ33-FAO 6.3.7 (5.1.1 asks for 1 s)
  onboard_processing_time:
    default: 0.75 s
    text: {en: Time for the CC to process trackside data, zh: 车载设备处理轨旁信息的时间}
    source: DBJ33-FAO 6.3.8 (5.1.1 allows 1 s)
