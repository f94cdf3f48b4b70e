# The vehicle's side of duties, washing, sleep and wheel slide.
adapter: vehicle

enums:
  vehicle_fault:
    wheel_slide: {en: wheel slide, zh: 打滑}

points:
  duty: {of: train, type: enum, values: duty, text: {en: Duty that the vehicle has received, zh: 车辆收到的工况}}
  sleep_permitted: {of: train, type: bool, text: {en: The vehicle reports that it may sleep, zh: 车辆反馈允许休眠}}
  slide_protection_active: {of: train, type: bool, text: {en: The slide protection is acting, zh: 防滑保护动作}}
  wipers_in_wash_position: {of: train, type: bool, text: {en: The wipers are in the wash position, zh: 雨刷在洗车位}}
  wash_limit_changed:
    of: train
    type: bool
    text: {en: The wash speed limit differs from its usual value, zh: 洗车限速已被改动}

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
