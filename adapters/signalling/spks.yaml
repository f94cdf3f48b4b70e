# Staff protection key switches. A switch's attributes `platform`, `section` and `zone` name its area.
adapter: signalling

enums:
  alarm:
    spks_active: {en: SPKS on, zh: SPKS 激活}
    spks_reset: {en: SPKS reset, zh: SPKS 复位}
  brake_reason:
    spks: {en: SPKS on, zh: SPKS 激活}

points:
  spks_active:
    of: spks
    type: bool
    text: {en: The interlocking reads $spks as on, zh: 联锁采集到 $spks 激活}
    text_false: {en: The interlocking does not read $spks as on, zh: 联锁未采集到 $spks 激活}
  spks_lamp:
    of: spks
    type: bool
    text: {en: The lamps of $spks are lit, zh: $spks 指示灯点亮}
    text_false: {en: The lamps of $spks are not lit, zh: $spks 指示灯熄灭}
  spks_area_shown:
    of: spks
    type: bool
    text: {en: The central ATS marks the area of $spks, zh: 中央 ATS 标出 $spks 的防护范围}
    text_false: {en: The central ATS does not mark the area of $spks, zh: 中央 ATS 未标出 $spks 的防护范围}
  local_spks_area_shown:
    of: spks
    type: bool
    text: {en: The station or depot ATS marks the area of $spks, zh: 车站或车场 ATS 标出 $spks 的防护范围}
    text_false: {en: The station or depot ATS does not mark the area of $spks, zh: 车站或车场 ATS 未标出 $spks 的防护范围}
  spks_alarm:
    of: spks
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS reports for $spks: $alarm", zh: 中央 ATS 对 $spks 报：$alarm}
    text_false: {en: "The central ATS does not report for $spks: $alarm", zh: 中央 ATS 对 $spks 未报：$alarm}
  local_spks_alarm:
    of: spks
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ATS reports for $spks: $alarm", zh: 车站或车场 ATS 对 $spks 报：$alarm}
    text_false: {en: "The station or depot ATS does not report for $spks: $alarm", zh: 车站或车场 ATS 对 $spks 未报：$alarm}
  in_spks_area:
    of: [train, spks]
    type: bool
    text: {en: The train is in the area of $spks, zh: 列车位于 $spks 的防护范围内}
    text_false: {en: The train is not in the area of $spks, zh: 列车不在 $spks 的防护范围内}
  target_speed: {of: train, type: number, unit: km/h, text: {en: Target speed on the DMI, zh: DMI 显示的目标速度}}

commands:
  reserve_spks:
    of: [train, spks]
    text: {en: Keep $spks for the test of train $train, zh: 将 $spks 留给列车 $train 的测试使用}
  activate_spks: {of: spks, text: {en: Turn $spks on, zh: 激活 $spks}, undo: reset_spks}
  reset_spks:
    of: spks
    text: {en: Make sure that nobody is in its area and turn $spks off, zh: 确认防护范围内无人后复位 $spks}
    readback: {point: spks_active, is: false}
    hazard: true
