# Rows 8 to 23 of tables B.1.1 to B.1.5.
fragment: wake-up-faults
args: [wake]
steps:
  - for_each:
      - {row: 9, id: low_air_pressure, name: {en: main air below 7.5 bar, zh: 总风低于 7.5 bar}}
      - {row: 10, id: compressor_fault, name: {en: compressor fault, zh: 空压机故障}}
      - {row: 11, id: charger_fault, name: {en: battery charger fault, zh: 充电机故障}}
      - {row: 12, id: high_voltage_check_fault, name: {en: high-voltage check fails, zh: 高压检测异常}}
      - {row: 13, id: raised_pantograph_check_fault, name: {en: check with pantograph up fails, zh: 升弓后高压检测异常}}
      - {row: 17, id: vehicle_self_test_fault, name: {en: vehicle self-test fails, zh: 车辆自检失败}}
    independent: true
    steps:
      - use: wake-up-refused
        prefix: $item.id
        with:
          {wake: $wake, reason: $item.id, name: $item.name, row: $item.row, idle_row: $item.row, alarm_row: 8,
           apply: vehicle.inject_fault, remove: vehicle.clear_fault, shown: vehicle.fault_present,
           args: {fault: $item.id}}
  - for_each:
      - {row: 14, id: sleep_state_invalid, name: {en: sleep state invalid, zh: 休眠状态无效}}
      - {row: 16, id: cc_self_test_fault, name: {en: CC self-test fails, zh: CC 自检失败}}
      - {row: 18, id: head_tail_link_down, name: {en: link between the two CCs down, zh: CC 头尾通信中断}}
    independent: true
    steps:
      - use: wake-up-refused
        prefix: $item.id
        with:
          {wake: $wake, reason: $item.id, name: $item.name, row: $item.row, idle_row: $item.row, alarm_row: 8,
           apply: signalling.inject_train_fault, remove: signalling.clear_train_fault,
           shown: signalling.train_fault_present, args: {fault: $item.id}}
  - use: wake-up-refused
    independent: true
    prefix: outside_window
    with:
      {wake: $wake, reason: outside_window, name: {en: outside the wake-up window, zh: 不在唤醒窗内},
       row: 15, idle_row: 15, alarm_row: 8, apply: signalling.move_out_of_window,
       remove: signalling.move_into_window, shown: signalling.on_mark, normal: true, args: {}}
  - use: wake-up-refused
    independent: true
    prefix: area_not_authorised
    with:
      {wake: $wake, reason: area_not_authorised, name: {en: area not authorised for FAM, zh: 区域无全自动授权},
       row: 19, idle_row: 19, alarm_row: 8, apply: signalling.inject_zone_fault, remove: signalling.clear_zone_fault,
       shown: signalling.zone_fault_present, args: {fault: area_not_authorised}}
  - for_each:
      - {row: 20, id: direction_handle, name: {en: direction handle off zero, zh: 方向手柄离开零位}}
      - {row: 21, id: master_controller, name: {en: master controller off zero, zh: 牵引制动手柄离开零位}}
      - {row: 22, id: non_fam, name: {en: mode selector away from FAM, zh: 模式开关离开 FAM 位}}
      - {row: 23, id: driver_key, name: {en: driver's key on, zh: 司机钥匙激活}}
    independent: true
    steps:
      - use: wake-up-refused
        prefix: $item.id
        with:
          {wake: $wake, reason: $item.id, name: $item.name, row: $item.row, idle_row: $item.row, alarm_row: 8,
           args: {switch: $item.id}}
  - {use: wake-up-again, with: {wake: $wake, id: wakes-after-faults, row: 8}}
