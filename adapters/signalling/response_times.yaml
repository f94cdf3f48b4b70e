# The two ends of each response time. Bind them to logs or test sensors that are read far faster than the limit.
adapter: signalling

points:
  hold_order_sent:
    of: platform
    type: bool
    text: {en: The ATS has sent the hold order, zh: ATS 已发出扣车命令}
    text_false: {en: The ATS has not sent the hold order, zh: ATS 未发出扣车命令}
  interlocking_holds:
    of: platform
    type: bool
    text: {en: The interlocking applies the hold, zh: 联锁已执行扣车}
    text_false: {en: The interlocking does not apply the hold, zh: 联锁未执行扣车}
  hold_symbol:
    of: platform
    type: bool
    text: {en: The workstation draws the hold symbol, zh: 工作站画面显示扣车图标}
    text_false: {en: The workstation does not draw the hold symbol, zh: 工作站画面未显示扣车图标}
  wheels_on_platform_track:
    of: platform
    type: bool
    text: {en: A test sensor finds wheels on the platform's track, zh: 测试传感器测得站台轨上有车轮}
    text_false: {en: The test sensor finds no wheels on the platform's track, zh: 测试传感器未测得站台轨上有车轮}
  platform_track_occupied:
    of: platform
    type: bool
    text: {en: Train detection reports the platform's track occupied, zh: 轨道检测报告站台轨占用}
    text_false: {en: Train detection reports the platform's track clear, zh: 轨道检测未报告站台轨占用}
  brake_order_received:
    of: train
    type: bool
    text: {en: The ZC's brake order has reached the CC, zh: ZC 的制动命令已到达 CC}
    text_false: {en: The ZC's brake order has not reached the CC, zh: ZC 的制动命令未到达 CC}
  cc_fault_detected:
    of: train
    type: bool
    text: {en: The CC has recognised a fault, zh: CC 已识别出故障}
    text_false: {en: The CC has not recognised a fault, zh: CC 未识别出故障}
  cc_orders_brake:
    of: train
    type: bool
    text: {en: The CC puts out the emergency brake command, zh: CC 输出紧急制动命令}
    text_false: {en: The CC does not put out the emergency brake command, zh: CC 未输出紧急制动命令}

params:
  command_reaction_time:
    default: 1 s
    text: {en: Time for a control command to take effect, zh: 控制命令生效的时间}
    source: DBJ33-FAO 6.3.4
  picture_call_time:
    default: 1 s
    text: {en: Time for a monitor to show the picture called for, zh: 监视器调出画面的时间}
    source: DBJ33-FAO 6.3.5
  keyboard_time:
    default: 1 s
    text: {en: Time for a workstation to answer a key, zh: 工作站响应按键的时间}
    source: DBJ33-FAO 6.3.5
  indication_time:
    default: 1 s
    text: {en: Time for a change in the field to be displayed, zh: 现场状态变化到显示的时间}
    source: DBJ33-FAO 6.3.6
  fault_brake_time:
    default: 0.75 s
    text: {en: Time from a recognised fault to the emergency brake command, zh: 识别故障到输出紧急制动命令的时间}
    source: DBJ33-FAO 6.3.9
