# Switches and injected faults, by name. Other files add names to the two enums.
adapter: vehicle

enums:
  vehicle_switch:
    direction_handle: {en: direction handle off zero, zh: 方向手柄离开零位}
    master_controller: {en: master controller off zero, zh: 牵引制动手柄离开零位}
    non_fam: {en: mode selector at non-FAM, zh: 模式开关置非 FAM 位}
    driver_key: {en: driver's key on, zh: 司机钥匙激活}
    door_bypass: {en: door status bypass, zh: 车门状态旁路}
    door_enable_bypass: {en: door enable bypass, zh: 车门使能旁路}
    forced_door_opening: {en: forced door opening, zh: 强行开门}
    atp_cut_out: {en: ATP cut-out, zh: ATP 切除}
    coupler_bypass: {en: coupler monitoring bypass, zh: 车钩监视旁路}
    parking_brake_bypass: {en: parking brake release bypass, zh: 停放缓解旁路}
    derailment_bypass: {en: derailment detection bypass, zh: 脱轨检测旁路}
    air_brake_bypass: {en: air brake release bypass, zh: 气制动缓解旁路}
    obstacle_bypass: {en: obstacle detection bypass, zh: 障碍物检测旁路}
    zero_speed_bypass: {en: door zero-speed bypass, zh: 门零速旁路}
    shore_supply_bypass: {en: shore supply bypass, zh: 无库用电源旁路}
    vigilance_bypass: {en: vigilance bypass, zh: 警惕旁路}
    pantograph_bypass: {en: pantograph permit bypass, zh: 允许升弓旁路}
    air_pressure_bypass: {en: main air pressure bypass, zh: 总风压力可用旁路}
    emergency_traction: {en: emergency traction, zh: 紧急牵引}
    towing_mode: {en: towing mode, zh: 拖动模式}
  vehicle_fault:
    low_air_pressure: {en: main air below 7.5 bar, zh: 总风低于 7.5 bar}
    compressor_fault: {en: compressor fault, zh: 空压机故障}
    charger_fault: {en: battery charger fault, zh: 充电机故障}
    high_voltage_check_fault: {en: high-voltage check fails, zh: 高压检测异常}
    raised_pantograph_check_fault: {en: high-voltage check fails with the pantograph up, zh: 升弓后高压检测异常}
    vehicle_self_test_fault: {en: vehicle self-test fails, zh: 车辆自检失败}
    radio_self_test_fault: {en: telecom self-test fails, zh: 车载通信自检失败}
    breaker_stuck: {en: high-speed breaker will not open, zh: 高断无法分断}
    tcms_link_down: {en: network between TCMS and CC down, zh: TCMS 与 CC 网络中断}
    brake_network_down: {en: network between TCMS and brakes down, zh: TCMS 与制动系统网络中断}
    traction_fault: {en: no traction, zh: 牵引失效}
    fire_detection_fault: {en: fire detection out of order, zh: 火灾报警系统故障}

points:
  switch_on:
    of: train
    type: bool
    args: {switch: {type: enum, values: vehicle_switch}}
    text: {en: "The train reports: $switch", zh: 列车显示：$switch}
    text_false: {en: "The train does not report: $switch", zh: 列车未显示：$switch}
  fault_present:
    of: train
    type: bool
    args: {fault: {type: enum, values: vehicle_fault}}
    text: {en: "The train reports the fault: $fault", zh: 列车显示故障：$fault}
    text_false: {en: "The train does not report the fault: $fault", zh: 列车未显示故障：$fault}

commands:
  turn_on:
    of: train
    args: {switch: {type: enum, values: vehicle_switch}}
    text: {en: "Set on the train: $switch", zh: 在车上操作开关或手柄：$switch}
    undo: turn_off
  turn_off:
    of: train
    args: {switch: {type: enum, values: vehicle_switch}}
    text: {en: "Return to normal: $switch", zh: 将开关或手柄恢复至正常位，撤销：$switch}
    readback: {point: switch_on, is: false}
  inject_fault:
    of: train
    args: {fault: {type: enum, values: vehicle_fault}}
    text: {en: "Simulate the fault: $fault", zh: 模拟车辆故障：$fault}
    undo: clear_fault
  clear_fault:
    of: train
    args: {fault: {type: enum, values: vehicle_fault}}
    text: {en: "Remove the fault: $fault", zh: 排除模拟的车辆故障：$fault}
    readback: {point: fault_present, is: false}
