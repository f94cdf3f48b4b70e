# The train wash plant, as its own controller reports it.
adapter: wash
discipline: equipment

enums:
  wash_fault:
    plant_fault: {en: plant fault, zh: 洗车机故障}
    end_brush_fault: {en: end brush fault, zh: 端洗设备故障}
    interface_down: {en: link to the signalling down, zh: 与信号接口中断}
    left_in_manual: {en: mode switch at manual, zh: 模式开关在手动位}
  wash_switch:
    auto: {en: automatic, zh: 自动}
    manual: {en: manual, zh: 手动}
  wash_signal:
    green: {en: green, zh: 绿灯}
    red: {en: red, zh: 红灯}
  end_brushes:
    home: {en: at rest, zh: 归位}
    front: {en: washing the front, zh: 清洗前端}
    rear: {en: washing the rear, zh: 清洗尾端}

points:
  standstill_received:
    of: wash
    type: bool
    text: {en: The plant has word that the train stands, zh: 洗车机收到列车停稳信息}
    text_false: {en: The plant does not have word that the train stands, zh: 洗车机未收到列车停稳信息}
  powered:
    of: wash
    type: bool
    text: {en: The plant is switched on, zh: 洗车机已开启}
    text_false: {en: The plant is not switched on, zh: 洗车机已关闭}
  healthy:
    of: wash
    type: bool
    text: {en: The plant is in working order, zh: 洗车机状态正常}
    text_false: {en: The plant is not in working order, zh: 洗车机状态异常}
  mode_switch: {of: wash, type: enum, values: wash_switch, text: {en: The plant's mode switch, zh: 洗车机模式开关}}
  signal: {of: wash, type: enum, values: wash_signal, text: {en: The plant's signal, zh: 洗车机信号灯}}
  request_received:
    of: wash
    type: bool
    text: {en: The plant has the signalling's wash request, zh: 洗车机已收到洗车请求}
    text_false: {en: The plant does not have the signalling's wash request, zh: 洗车机未收到洗车请求}
  washing:
    of: wash
    type: bool
    text: {en: The plant is washing, zh: 洗车作业进行中}
    text_false: {en: The plant is not washing, zh: 洗车作业未在进行}
  side_brushes_on:
    of: wash
    type: bool
    text: {en: The side brushes are washing, zh: 侧洗进行中}
    text_false: {en: The side brushes are not washing, zh: 侧洗未在进行}
  end_brushes: {of: wash, type: enum, values: end_brushes, text: {en: The end brushes, zh: 端洗设备}}
  end_wash_cancelled:
    of: wash
    type: bool
    text: {en: The plant has cancelled the end wash, zh: 洗车机已取消端洗}
    text_false: {en: The plant has not cancelled the end wash, zh: 洗车机未取消端洗}
  emergency_stop_pressed:
    of: wash
    type: bool
    text: {en: The emergency stop is pressed, zh: 紧急停止按钮已按下}
    text_false: {en: The emergency stop is not pressed, zh: 紧急停止按钮未按下}
  fault_present:
    of: wash
    type: bool
    args: {fault: {type: enum, values: wash_fault}}
    text: {en: "The plant reports: $fault", zh: 洗车机显示：$fault}
    text_false: {en: "The plant does not report: $fault", zh: 洗车机未显示：$fault}

commands:
  switch_off:
    of: wash
    text: {en: Switch the plant off from the depot control desk, zh: 在 DCC 控制台关闭洗车机}
    undo: switch_on
  switch_on:
    of: wash
    text: {en: Switch the plant on from the depot control desk, zh: 在 DCC 控制台开启洗车机}
    readback: {point: powered, is: true}
  restart: {of: wash, text: {en: Restart the wash, zh: 重新启动洗车}, hazard: true}
  press_emergency_stop:
    of: wash
    text: {en: Press the emergency stop on the depot's wash panel, zh: 按下 DCC 洗车控制盘的急停按钮}
    undo: release_emergency_stop
  release_emergency_stop:
    of: wash
    text: {en: Release the wash plant's emergency stop, zh: 复位洗车机急停按钮}
    readback: {point: emergency_stop_pressed, is: false}
  inject_fault:
    of: wash
    args: {fault: {type: enum, values: wash_fault}}
    text: {en: "Simulate at the plant: $fault", zh: 在洗车机上模拟：$fault}
    undo: clear_fault
  clear_fault:
    of: wash
    args: {fault: {type: enum, values: wash_fault}}
    text: {en: "Restore the plant from: $fault", zh: 排除洗车机上模拟的故障：$fault}
    readback: {point: fault_present, is: false}
