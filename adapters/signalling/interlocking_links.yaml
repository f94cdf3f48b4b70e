# What the interlocking passes between the ATP and trackside equipment.
adapter: signalling

enums:
  platform_field:
    emergency_stop: {en: emergency stop pressed, zh: 急停按下}
    open_button: {en: open button pressed, zh: 开门按钮按下}
    close_button: {en: close button pressed, zh: 关门按钮按下}
    departure_button: {en: departure button pressed, zh: 发车按钮按下}
    turnback_button: {en: turn-back button pressed, zh: 折返按钮按下}
  wash_field:
    ready: {en: plant ready, zh: 洗车机就绪}
    consent: {en: consent to wash, zh: 同意洗车}
    may_move: {en: permission to move, zh: 允许移动}
  gap_report:
    none: {en: no report, zh: 无反馈}
    clear: {en: nothing in the gap, zh: 无障碍物}
    obstructed: {en: obstacle, zh: 有障碍物}
  button_lamp:
    off: {en: dark, zh: 灭灯}
    flashing: {en: flashing, zh: 闪烁}
    steady: {en: steady, zh: 常亮}

points:
  platform_telegram:
    of: platform
    type: bool
    args: {field: {type: enum, values: platform_field}}
    text: {en: "The interlocking's telegram to the ATP says of $platform: $field", zh: 联锁发给 ATP 的报文中 $platform 有：$field}
    text_false:
      en: "The interlocking's telegram to the ATP does not say of $platform: $field"
      zh: 联锁发给 ATP 的报文中 $platform 没有：$field
  wash_telegram:
    of: wash
    type: bool
    args: {field: {type: enum, values: wash_field}}
    text: {en: "The interlocking's telegram to the ATP says of $wash: $field", zh: 联锁发给 ATP 的报文中 $wash 有：$field}
    text_false:
      en: "The interlocking's telegram to the ATP does not say of $wash: $field"
      zh: 联锁发给 ATP 的报文中 $wash 没有：$field
  gap_report:
    of: platform
    type: enum
    values: gap_report
    text: {en: What the gap detector reports to the interlocking, zh: 间隙检测给联锁的反馈}
  gap_bypassed:
    of: platform
    type: bool
    text: {en: The interlocking reads the gap detector as bypassed, zh: 联锁采集到间隙检测已旁路}
    text_false: {en: The interlocking does not read the gap detector as bypassed, zh: 联锁未采集到间隙检测已旁路}
  turnback_button_pressed:
    of: platform
    type: bool
    text: {en: The interlocking reads the platform's turn-back button as pressed, zh: 联锁采集到站台折返按钮按下}
    text_false: {en: The interlocking does not read the platform's turn-back button as pressed, zh: 联锁未采集到站台折返按钮按下}
  turnback_lamp_order:
    of: platform
    type: enum
    values: button_lamp
    text: {en: What the ATP orders for the turn-back lamp, zh: ATP 对折返表示灯的命令}
  turnback_lamp_output:
    of: platform
    type: enum
    values: button_lamp
    text: {en: The interlocking's output to the turn-back lamp, zh: 联锁对折返表示灯的输出}
  turnback_lamp:
    of: platform
    type: enum
    values: button_lamp
    text: {en: The lamp of the platform's turn-back button, zh: 站台折返按钮的表示灯}

commands:
  press_departure_button:
    of: platform
    text: {en: Press the departure button of $platform, zh: 按下 $platform 的发车按钮}
    hazard: true
  press_turnback_button:
    of: platform
    text: {en: Press the unmanned turn-back button of $platform, zh: 按下 $platform 的无人折返按钮}
    hazard: true
  start_gap_detection:
    of: platform
    text: {en: Have the interlocking start the gap detector of $platform, zh: 由联锁启动 $platform 的间隙检测}
    undo: stop_gap_detection
  stop_gap_detection:
    of: platform
    text: {en: Have the interlocking stop the gap detector of $platform, zh: 由联锁停止 $platform 的间隙检测}
