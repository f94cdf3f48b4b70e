# Faults of a train's equipment, and what the train does about them.
adapter: vehicle

enums:
  vehicle_fault:
    line_voltage_abnormal: {en: line voltage out of range, zh: 网压异常}
    pantograph_fault: {en: serious pantograph fault, zh: 受电弓严重故障}
    forced_brake_release: {en: brakes forced off, zh: 强迫缓解}
    air_brake_stuck: {en: air brake will not release, zh: 气制动不缓解}
    parking_brake_stuck: {en: parking brake will not release, zh: 停放制动不缓解}
    brake_major_fault: {en: major bogie brake fault, zh: 转向架制动重故障}
    door_system_fault: {en: door system fault, zh: 车门系统故障}
    obstacle_detection_fault: {en: obstacle detection out of order, zh: 障碍物检测装置故障}
    derailment_detection_fault: {en: derailment detection out of order, zh: 脱轨检测失效}
    lighting_fault: {en: lighting fault, zh: 照明故障}
    intercom_fault: {en: passenger intercom fault, zh: 紧急对讲故障}
    saloon_pis_fault: {en: saloon PIS unit (PACU) fault, zh: 客室主机（PACU）故障}
    cab_pis_fault: {en: cab PIS unit (ACSU) fault, zh: 司机室主机（ACSU）故障}
    running_gear_fault: {en: running gear hot or vibrating, zh: 走行部温度或振动异常}
    battery_low: {en: battery below 90 V, zh: 蓄电池低于 90 V}
    mcb_auto_reset_off: {en: circuit breakers do not reclose by themselves, zh: 断路器不能自动复位}
  unit_fault:
    compressor_fault: {en: compressor failed, zh: 空压机故障}
    charger_fault: {en: battery charger failed, zh: 充电机故障}
    traction_inverter_fault: {en: traction inverter failed, zh: 牵引逆变器故障}
    auxiliary_inverter_fault: {en: auxiliary inverter failed, zh: 辅助逆变器故障}
    air_conditioner_fault: {en: air conditioner failed, zh: 空调故障}
    bogie_cut_out: {en: bogie brake cut out (B05), zh: 转向架制动切除（B05）}
  resettable_system:
    traction_auxiliary: {en: traction and auxiliaries, zh: 牵引及辅助系统}
    fire_detection: {en: fire detection, zh: 火灾报警系统}
  mcb:
    auxiliary_inverter_a: {en: auxiliary inverter A, zh: 辅助逆变器 A}
    auxiliary_inverter_b: {en: auxiliary inverter B, zh: 辅助逆变器 B}
    train_control: {en: train control, zh: 列车控制}
    obstacle_detection: {en: obstacle detection, zh: 障碍物检测}
    derailment_detection: {en: derailment detection, zh: 脱轨检测}
    door_control: {en: door control, zh: 车门控制}
    left_door_monitor: {en: left door monitoring, zh: 左门监控}
    right_door_monitor: {en: right door monitoring, zh: 右门监控}
    safety_loop: {en: safety loop, zh: 安全回路}
    gateway_valve: {en: gateway valve, zh: 网关阀}
    parking_brake: {en: parking brake, zh: 停放制动}
    cab_pis: {en: cab PIS unit (ACSU), zh: 司机室主机（ACSU）}
    air_brake_monitor: {en: air brake monitoring, zh: 气制动监视}
    pantograph_control: {en: pantograph control, zh: 受电弓控制}
    rio_valve: {en: RIO valve, zh: RIO 阀}
    compressor_control: {en: compressor control, zh: 空压机控制}
    traction_inverter: {en: traction inverter, zh: 牵引逆变器}
    running_gear_monitor: {en: running gear monitoring, zh: 走行部检测}
    smart_valve: {en: smart valve, zh: 智能阀}
    high_speed_breaker_control: {en: high-speed breaker control, zh: 高断控制}
    gateway: {en: gateway, zh: 网关}

points:
  unit_fault_present:
    of: train
    type: bool
    args: {fault: {type: enum, values: unit_fault}, unit: {type: text}}
    text: {en: "The train reports for unit $unit: $fault", zh: 列车显示 $unit 号$fault}
    text_false: {en: "The train does not report for unit $unit: $fault", zh: 列车未显示 $unit 号$fault}
  speed_restriction:
    of: train
    type: number
    unit: km/h
    text: {en: Top speed that the vehicle allows, zh: 车辆限速值}
  traction_blocked:
    of: train
    type: bool
    text: {en: Traction is blocked, zh: 牵引已封锁}
    text_false: {en: Traction is not blocked, zh: 牵引未封锁}
  reset_received:
    of: train
    type: bool
    args: {system: {type: enum, values: resettable_system}}
    text: {en: The train has just received a reset of its $system, zh: 车辆刚收到$system的复位指令}
    text_false: {en: The train has not just received a reset of its $system, zh: 车辆未收到$system的复位指令}
  fire_detection_restarting:
    of: train
    type: bool
    text: {en: The fire detection's controller is restarting, zh: 火灾报警主机正在重启}
    text_false: {en: The fire detection's controller is not restarting, zh: 火灾报警主机未在重启}
  battery_charging:
    of: train
    type: bool
    text: {en: The battery is on charge, zh: 蓄电池正在充电}
    text_false: {en: The battery is not on charge, zh: 蓄电池未在充电}
  mcb_closed:
    of: train
    type: bool
    args: {car: {type: text}, mcb: {type: enum, values: mcb}}
    text: {en: The $mcb circuit breaker of $car is closed, zh: $car 车$mcb断路器闭合}
    text_false: {en: The $mcb circuit breaker of $car is not closed, zh: $car 车$mcb断路器未闭合}
  desk_cover_open:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The desk cover in $cab is open, zh: $cab 端司机操作台盖板打开}
    text_false: {en: The desk cover in $cab is not open, zh: $cab 端司机操作台盖板未打开}

commands:
  # Units are numbered from 1; air conditioners as CAR.N, such as 3.2.
  inject_unit_fault:
    of: train
    args: {fault: {type: enum, values: unit_fault}, unit: {type: text}}
    text: {en: "Simulate on unit $unit: $fault", zh: 模拟 $unit 号$fault}
    undo: clear_unit_fault
  clear_unit_fault:
    of: train
    args: {fault: {type: enum, values: unit_fault}, unit: {type: text}}
    text: {en: "Restore unit $unit from: $fault", zh: 排除模拟的 $unit 号$fault}
    readback: {point: unit_fault_present, is: false}
  trip_mcb:
    of: train
    args: {car: {type: text}, mcb: {type: enum, values: mcb}}
    text: {en: Trip the $mcb circuit breaker of $car, zh: 断开 $car 车$mcb断路器}
    undo: close_mcb
  close_mcb:
    of: train
    args: {car: {type: text}, mcb: {type: enum, values: mcb}}
    text: {en: See that the $mcb circuit breaker of $car is closed, zh: 确保 $car 车$mcb断路器闭合}
    readback: {point: mcb_closed, is: true}
  open_desk_cover:
    of: train
    args: {cab: {type: text}}
    text: {en: Open the desk cover in $cab, zh: 打开 $cab 端司机操作台盖板}
    undo: close_desk_cover
  close_desk_cover:
    of: train
    args: {cab: {type: text}}
    text: {en: Close the desk cover in $cab, zh: 合上 $cab 端司机操作台盖板}
    readback: {point: desk_cover_open, is: false}

params:
  top_speed:
    default: 80 km/h
    text: {en: Speed allowed to a healthy train, zh: 列车无故障时的限速}
    source: DBJ33-FAO D.33.1
  reduced_speed:
    default: 70 km/h
    text:
      en: Speed allowed on one pantograph, with two traction inverters failed or with a bogie cut out
      zh: 单弓、两台牵引逆变器故障或切除一个转向架时的限速
    source: DBJ33-FAO D.33.1, D.34.1, D.35.1
  no_detection_speed:
    default: 45 km/h
    text: {en: Speed allowed without obstacle or derailment detection, zh: 障碍物或脱轨检测失效时的限速}
    source: DBJ33-FAO D.45.1, D.47.1
  dragging_brake_speed:
    default: 10 km/h
    text: {en: Speed allowed with a brake that will not release, zh: 制动不缓解时的限速}
    source: DBJ33-FAO D.34.1
  slow_run_time:
    default: 20 min
    text: {en: Longest run to the next platform at 25 km/h or less, zh: 以 25 km/h 及以下速度运行至下一站的最长时间}
    source: faoctl allowance; the standard sets none
  usable_main_air:
    default: 7 bar
    text: {en: Least main air pressure that counts as usable, zh: 总风可用的最低压力}
    source: DBJ33-FAO 5.6.7, D.34.1
  lowest_line_voltage:
    default: 1000 V
    text: {en: Lowest normal line voltage, zh: 正常网压下限}
    source: faoctl default for a 1,500 V line; the standard sets none
  highest_line_voltage:
    default: 1800 V
    text: {en: Highest normal line voltage, zh: 正常网压上限}
    source: faoctl default for a 1,500 V line; the standard sets none
  charging_time:
    default: 4 h
    text: {en: Time to charge a low battery, zh: 欠压蓄电池充满的时间}
    source: faoctl allowance; the standard sets none
  restart_time:
    default: 120 s
    text: {en: Time for an on-board unit to restart, zh: 车载设备重启的时间}
    source: faoctl allowance; the standard sets none
  reclose_time:
    default: 30 s
    text: {en: Time for a circuit breaker to reclose, zh: 断路器复位的时间}
    source: faoctl allowance; the standard sets none
