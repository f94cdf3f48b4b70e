# The vehicle's side of duties, washing, sleep and wheel slide.
adapter: vehicle

enums:
  vehicle_fault:
    wheel_slide: {en: wheel slide, zh: 打滑}

points:
  duty: {of: train, type: enum, values: duty, text: {en: Duty that the vehicle has received, zh: 车辆收到的工况}}
  sleep_permitted:
    of: train
    type: bool
    text: {en: The vehicle reports that it may sleep, zh: 车辆反馈允许休眠}
    text_false: {en: The vehicle does not report that it may sleep, zh: 车辆未反馈允许休眠}
  brake_applied:
    of: train
    type: bool
    text: {en: A brake holds the standing train, zh: 停车状态下制动已施加}
    text_false: {en: No brake holds the standing train, zh: 停车状态下制动未施加}
  creep_requested:
    of: train
    type: bool
    text: {en: The TCMS asks for creep mode, zh: TCMS 发出蠕动申请}
    text_false: {en: The TCMS does not ask for creep mode, zh: TCMS 未发出蠕动申请}
  staff_door_powered:
    of: train
    type: bool
    text: {en: The staff door's electric release has power, zh: 登乘门电解锁有电}
    text_false: {en: The staff door's electric release has no power, zh: 登乘门电解锁无电}
  slide_protection_active:
    of: train
    type: bool
    text: {en: The slide protection is acting, zh: 防滑保护动作}
    text_false: {en: The slide protection is not acting, zh: 防滑保护未动作}
  wipers_in_wash_position:
    of: train
    type: bool
    text: {en: The wipers are in the wash position, zh: 雨刷在洗车位}
    text_false: {en: The wipers are not in the wash position, zh: 雨刷不在洗车位}
  wash_limit_changed:
    of: train
    type: bool
    text: {en: The wash speed limit differs from its usual value, zh: 洗车限速已被改动}
    text_false: {en: The wash speed limit has its usual value, zh: 洗车限速为正常值}

commands:
  switch_off_high_voltage:
    of: train
    text: {en: "In the cab, shed the loads, open the breakers and lower the pantographs", zh: 在司机室依次切负载、分高断并降弓}
    hazard: true
  set_wash_limit:
    of: train
    args: {limit: {type: number, unit: km/h}}
    text: {en: Set the train's wash speed limit to $limit, zh: 将列车的洗车限速设为 $limit}
    undo: restore_wash_limit
  restore_wash_limit:
    of: train
    text: {en: Restore the train's wash speed limit, zh: 恢复列车的洗车限速}
    readback: {point: wash_limit_changed, is: false}

params:
  power_down_least:
    default: 25 s
    text: {en: Earliest loss of the delayed supplies after the sleep command, zh: 休眠指令后延时供电最早断开的时间}
    source: DBJ33-FAO C.18.1 (30 s); the tolerance is faoctl's
  power_down_most:
    default: 35 s
    text: {en: Latest loss of the delayed supplies after the sleep command, zh: 休眠指令后延时供电最迟断开的时间}
    source: DBJ33-FAO C.18.1 (30 s); the tolerance is faoctl's
  staff_door_supply_least:
    default: 80 s
    text: {en: Earliest loss of the staff door's supply after sleep, zh: 休眠后登乘门电解锁最早失电的时间}
    source: DBJ33-FAO C.17.1, C.18.1 (90 s); the tolerance is faoctl's
  staff_door_supply_most:
    default: 100 s
    text: {en: Latest loss of the staff door's supply after sleep, zh: 休眠后登乘门电解锁最迟失电的时间}
    source: DBJ33-FAO C.17.1, C.18.1 (90 s); the tolerance is faoctl's
