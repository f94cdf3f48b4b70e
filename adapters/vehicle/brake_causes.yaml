# Faults and movements that must end in an emergency brake.
adapter: vehicle

enums:
  vehicle_fault:
    integrity_lost: {en: coupler integrity loop open, zh: 车钩完整性回路断开}
    emergency_brake_failed: {en: emergency brake not proved, zh: EB 失效}
    service_brake_failed: {en: full service brake not proved, zh: FSB 失效}
    direction_invalid: {en: direction controller gives an invalid input, zh: 方向控制器输入非法}
    door_mode_invalid: {en: door mode selector gives an invalid input, zh: 门模式开关输入非法}
    door_loop_open: {en: a train door reports open, zh: 车门报打开}
  vehicle_switch:
    reverse_selected: {en: direction handle in reverse, zh: 方向手柄置向后位}

commands:
  force_overspeed:
    of: train
    text: {en: Force the train above its permitted speed until it is braked, zh: 使列车加速超过限速，直至被制动}
    hazard: true
  let_roll:
    of: train
    args: {distance: {type: number, unit: m}}
    text: {en: "Let the standing train roll up to $distance (negative: backwards)", zh: 使静止列车溜动至多 $distance（负值为后溜）}
    hazard: true
  drive_back:
    of: train
    args: {distance: {type: number, unit: m}}
    text: {en: Drive backwards for up to $distance, zh: 驾驶列车退行至多 $distance}
    hazard: true
  tap_start_button:
    of: train
    text: {en: Press the ATO start button and let go before 2 km/h, zh: 按下 ATO 发车按钮，未到 2 km/h 即松开}
    hazard: true

params:
  roll_back_distance:
    default: -0.7 m
    text: {en: How far a train is let roll back; it must be braked past 0.5 m, zh: 后溜测试距离，超过 0.5 m 即须制动}
    source: faoctl allowance on the 0.5 m of DBJ33-FAO D.51.1, D.54.1
  roll_forward_distance:
    default: 0.7 m
    text: {en: How far a train is let roll forward; it must be braked past 0.5 m, zh: 前溜测试距离，超过 0.5 m 即须制动}
    source: faoctl allowance on the 0.5 m of DBJ33-FAO D.51.1
  reversing_distance:
    default: 8 m
    text: {en: A little more than a train may reverse, zh: 略大于最大退行距离的测试距离}
    source: set by the project (DBJ33-FAO D.51.1)
