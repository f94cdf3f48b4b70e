# How the CC drives between platforms, and the rain and snow mode.
adapter: signalling

enums:
  alarm:
    wheel_slide: {en: wheel slide, zh: 打滑}
    rain_mode_advised: {en: rain and snow mode advised, zh: 建议启用雨雪模式}
  radio_channel:
    depot: {en: depot, zh: 车场}
    main_line: {en: main line, zh: 正线}
  stabling_failure:
    creep_mode: {en: the train is in CAM, zh: 列车处于 CAM}

points:
  dmi_speed: {of: train, type: number, unit: km/h, text: {en: Speed on the DMI, zh: DMI 显示的速度}}
  ato_demand:
    of: train
    type: number
    unit: "%"
    text: {en: Traction that the CC demands (negative for braking), zh: CC 输出的牵引级位（制动为负）}
  distance_to_platform:
    of: train
    type: number
    unit: m
    text: {en: Distance from the train's front to the next platform, zh: 车头至前方站台端部的距离}
  radio_channel:
    of: train
    type: enum
    values: radio_channel
    discipline: telecom
    text: {en: Channel of the train radio, zh: 车载电台所在频道}
  rain_mode:
    of: section
    type: bool
    text: {en: The section is in rain and snow mode, zh: 区间处于雨雪模式}
    text_false: {en: The section is not in rain and snow mode, zh: 区间未处于雨雪模式}
  line_rain_mode:
    type: bool
    text: {en: The whole line is in rain and snow mode, zh: 全线处于雨雪模式}
    text_false: {en: The whole line is not in rain and snow mode, zh: 全线未处于雨雪模式}

commands:
  set_rain_mode:
    of: section
    text: {en: Set rain and snow mode for $section, zh: 对 $section 设置雨雪模式}
    undo: cancel_rain_mode
  cancel_rain_mode:
    of: section
    text: {en: Cancel rain and snow mode for $section, zh: 取消 $section 的雨雪模式}
    readback: {point: rain_mode, is: false}
  set_line_rain_mode:
    text: {en: Set rain and snow mode for the whole line, zh: 对全线设置雨雪模式}
    undo: cancel_line_rain_mode
  cancel_line_rain_mode:
    text: {en: Cancel rain and snow mode for the whole line, zh: 取消全线雨雪模式}
    readback: {point: line_rain_mode, is: false}
