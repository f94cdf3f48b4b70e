# What the ATS shows of a train's equipment, and the resets and bypass that it can send.
adapter: signalling

enums:
  onboard_fault:
    bypass_unanswered: {en: the CC does not answer a brake bypass, zh: CC 不反馈制动旁路}
  brake_reason:
    brake_major_fault: {en: major brake fault, zh: 制动重故障}
  alarm:
    line_voltage_abnormal: {en: line voltage out of range, zh: 网压异常}
    pantograph_fault: {en: serious pantograph fault, zh: 受电弓严重故障}
    low_air_pressure: {en: main air low, zh: 总风压力低}
    air_pressure_bypass: {en: main air pressure bypass, zh: 总风压力可用旁路}
    compressor_fault: {en: compressor fault, zh: 空压机故障}
    forced_brake_release: {en: brakes forced off, zh: 强迫缓解}
    speed_restricted: {en: vehicle speed restricted, zh: 列车限速}
    air_brake_stuck: {en: air brake will not release, zh: 气制动不缓解}
    parking_brake_stuck: {en: parking brake will not release, zh: 停放制动不缓解}
    air_brake_bypass: {en: air brake release bypass, zh: 气制动缓解旁路}
    parking_brake_bypass: {en: parking brake release bypass, zh: 停放缓解旁路}
    brake_medium_fault: {en: medium brake fault, zh: 制动中等故障}
    brake_major_fault: {en: major brake fault, zh: 制动重故障}
    brake_rate_reduced: {en: guaranteed brake rate reduced, zh: 可保证紧急制动率下降}
    brake_rate_unavailable: {en: guaranteed brake rate not available, zh: 可保证紧急制动率不可用}
    door_bypass: {en: door status bypass, zh: 车门状态旁路}
    door_enable_bypass: {en: door enable bypass, zh: 车门使能旁路}
    door_system_fault: {en: door system fault, zh: 车门系统故障}
    air_conditioner_fault: {en: air conditioning fault, zh: 空调故障}
    charger_fault: {en: battery charger fault, zh: 充电机故障}
    traction_inverter_fault: {en: traction inverter fault, zh: 牵引逆变器故障}
    auxiliary_inverter_fault: {en: auxiliary inverter fault, zh: 辅助逆变器故障}
    battery_low: {en: battery low, zh: 蓄电池欠压}
    battery_charged: {en: battery charged, zh: 充电完成}
    mcb_open: {en: key circuit breaker open, zh: 关键断路器断开}
    desk_cover_open: {en: desk cover open, zh: 司机操作台盖板打开}
    obstacle_detection_fault: {en: obstacle detection out of order, zh: 障碍物检测装置故障}
    derailment_detection_fault: {en: derailment detection out of order, zh: 脱轨检测失效}
    fire_detection_fault: {en: fire detection out of order, zh: 火灾报警系统故障}
    lighting_fault: {en: lighting fault, zh: 照明故障}
    intercom_fault: {en: passenger intercom fault, zh: 紧急对讲故障}
    saloon_pis_fault: {en: saloon PIS unit (PACU) fault, zh: 客室主机（PACU）故障}
    cab_pis_fault: {en: cab PIS unit (ACSU) fault, zh: 司机室主机（ACSU）故障}
    running_gear_fault: {en: running gear hot or vibrating, zh: 走行部温度或振动异常}

points:
  failed_units:
    of: train
    type: integer
    args: {fault: {type: enum, values: unit_fault}}
    text: {en: Units that the ATS lists under "$fault", zh: ATS 显示的$fault台数}
  speed_restriction:
    of: train
    type: number
    unit: km/h
    text: {en: The vehicle's top speed on the ATS, zh: ATS 显示的车辆限速值}
  line_voltage: {of: train, type: number, unit: V, text: {en: Line voltage on the ATS, zh: ATS 显示的网压}}
  main_air_pressure: {of: train, type: number, unit: bar, text: {en: Main air pressure on the ATS, zh: ATS 显示的总风压力}}
  brake_release_bypassed:
    of: train
    type: bool
    text: {en: The ATS shows a remote bypass of brake or parking brake release, zh: ATS 显示制动缓解或停放缓解已远程旁路}
    text_false: {en: The ATS shows no remote bypass of brake or parking brake release, zh: ATS 未显示制动缓解或停放缓解的远程旁路}
  main_air_bypassed:
    of: train
    type: bool
    text: {en: The ATS shows low main air as bypassed, zh: ATS 显示总风压力低已旁路}
    text_false: {en: The ATS does not show low main air as bypassed, zh: ATS 未显示总风压力低已旁路}
  mcb_closed:
    of: train
    type: bool
    args: {car: {type: text}, mcb: {type: enum, values: mcb}}
    text: {en: The ATS lists the $mcb circuit breaker of $car as closed, zh: ATS 列车明细显示 $car 车$mcb断路器闭合}
    text_false: {en: The ATS does not list the $mcb circuit breaker of $car as closed, zh: ATS 列车明细未显示 $car 车$mcb断路器闭合}
  mcb_alarm:
    of: train
    type: bool
    args: {car: {type: text}, mcb: {type: enum, values: mcb}}
    text: {en: The ATS alarms the $mcb circuit breaker of $car, zh: ATS 报 $car 车$mcb断路器断开}
    text_false: {en: The ATS does not alarm the $mcb circuit breaker of $car, zh: ATS 未报 $car 车$mcb断路器断开}
  desk_cover_alarm:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The ATS alarms the desk cover in $cab, zh: ATS 报 $cab 端司机操作台盖板打开}
    text_false: {en: The ATS does not alarm the desk cover in $cab, zh: ATS 未报 $cab 端司机操作台盖板打开}
  desk_cover_alarm_count:
    of: train
    type: integer
    text: {en: Desk covers in alarm on the ATS, zh: ATS 上报警的司机操作台盖板数}
  dmi_lit:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The DMI screen in $cab is on, zh: $cab 端 DMI 屏幕点亮}
    text_false: {en: The DMI screen in $cab is not on, zh: $cab 端 DMI 屏幕熄灭}

commands:
  bypass_main_air:
    of: train
    text: {en: Bypass low main air from the ATS, zh: 在 ATS 上旁路总风压力低}
    undo: cancel_main_air_bypass
  cancel_main_air_bypass:
    of: train
    text: {en: Cancel the main air bypass from the ATS, zh: 在 ATS 上取消总风旁路}
    readback: {point: main_air_bypassed, is: false}
  bypass_brake_release:
    of: train
    text: {en: Bypass the proof of brake and parking brake release from the ATS, zh: 在 ATS 上旁路制动缓解和停放缓解}
    undo: cancel_brake_release_bypass
  cancel_brake_release_bypass:
    of: train
    text: {en: Cancel the bypass of brake and parking brake release from the ATS, zh: 在 ATS 上取消制动缓解和停放缓解旁路}
    readback: {point: brake_release_bypassed, is: false}
  reset_faults:
    of: train
    args: {system: {type: enum, values: resettable_system}}
    text: {en: Reset the faults of the $system from the ATS, zh: 在 ATS 上复位$system故障}
  reset_mcbs: {of: train, text: {en: Reset the key circuit breakers from the ATS, zh: 在 ATS 上远程复位关键断路器}}
