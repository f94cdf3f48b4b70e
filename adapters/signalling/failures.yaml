# The reasons that the ATS gives for a failed wake-up or sleep.
adapter: signalling

enums:
  stabling_failure:
    none: {en: none, zh: 无}
    static_test: {en: a static test failed, zh: 静态测试失败}
    outside_window: {en: outside the sleep and wake-up window, zh: 不在休眠唤醒窗内}
    area_not_authorised: {en: area not authorised for FAM, zh: 区域无全自动授权}
    sleep_state_invalid: {en: sleep state invalid, zh: 休眠状态无效}
    cc_self_test_fault: {en: CC self-test fails, zh: CC 自检失败}
    head_tail_link_down: {en: link between the two CCs down, zh: CC 头尾通信中断}
    low_air_pressure: {en: main air below 7.5 bar, zh: 总风低于 7.5 bar}
    compressor_fault: {en: compressor fault, zh: 空压机故障}
    charger_fault: {en: battery charger fault, zh: 充电机故障}
    high_voltage_check_fault: {en: high-voltage check fails, zh: 高压检测异常}
    raised_pantograph_check_fault: {en: high-voltage check fails with the pantograph up, zh: 升弓后高压检测异常}
    vehicle_self_test_fault: {en: vehicle self-test fails, zh: 车辆自检失败}
    radio_self_test_fault: {en: telecom self-test fails, zh: 车载通信自检失败}
    breaker_stuck: {en: high-speed breaker will not open, zh: 高断无法分断}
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
