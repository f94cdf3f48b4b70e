# Alarms and prompts on the ATS. Other files add names to the enums; the ISCS uses `alarm` too.
adapter: signalling

enums:
  alarm:
    emergency_brake: {en: emergency brake, zh: 紧急制动}
    traction_fault: {en: traction fault, zh: 牵引故障}
    obstacle: {en: obstacle detected, zh: 检测到障碍物}
    train_fire: {en: fire on the train, zh: 列车火灾}
    supply_fault: {en: power section abnormal, zh: 供电区段异常}
    line_dead: {en: overhead line dead, zh: 接触网无电}
  prompt:
    creep: {en: "enter creep mode?", zh: 是否进入蠕动模式}
  answer:
    confirm: {en: confirm, zh: 确认}
    refuse: {en: refuse, zh: 拒绝}

points:
  train_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS shows the train alarm: $alarm", zh: 中央 ATS 显示列车报警：$alarm}
    text_false: {en: "The central ATS does not show the train alarm: $alarm", zh: 中央 ATS 未显示列车报警：$alarm}
  local_train_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ATS shows the train alarm: $alarm", zh: 车站或车场 ATS 显示列车报警：$alarm}
    text_false: {en: "The station or depot ATS does not show the train alarm: $alarm", zh: 车站或车场 ATS 未显示列车报警：$alarm}
  platform_alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS shows the platform alarm: $alarm", zh: 中央 ATS 显示站台报警：$alarm}
    text_false: {en: "The central ATS does not show the platform alarm: $alarm", zh: 中央 ATS 未显示站台报警：$alarm}
  local_platform_alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ATS shows the platform alarm: $alarm", zh: 车站或车场 ATS 显示站台报警：$alarm}
    text_false: {en: "The station or depot ATS does not show the platform alarm: $alarm", zh: 车站或车场 ATS 未显示站台报警：$alarm}
  section_alarm:
    of: section
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS shows the section alarm: $alarm", zh: 中央 ATS 显示区间报警：$alarm}
    text_false: {en: "The central ATS does not show the section alarm: $alarm", zh: 中央 ATS 未显示区间报警：$alarm}
  local_section_alarm:
    of: section
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ATS shows the section alarm: $alarm", zh: 车站或车场 ATS 显示区间报警：$alarm}
    text_false: {en: "The station or depot ATS does not show the section alarm: $alarm", zh: 车站或车场 ATS 未显示区间报警：$alarm}
  zone_alarm:
    of: zone
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS shows the track alarm: $alarm", zh: 中央 ATS 显示股道报警：$alarm}
    text_false: {en: "The central ATS does not show the track alarm: $alarm", zh: 中央 ATS 未显示股道报警：$alarm}
  local_zone_alarm:
    of: zone
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ATS shows the track alarm: $alarm", zh: 车站或车场 ATS 显示股道报警：$alarm}
    text_false: {en: "The station or depot ATS does not show the track alarm: $alarm", zh: 车站或车场 ATS 未显示股道报警：$alarm}
  line_alarm:
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS shows the line-wide alarm: $alarm", zh: 中央 ATS 显示全线报警：$alarm}
    text_false: {en: "The central ATS does not show the line-wide alarm: $alarm", zh: 中央 ATS 未显示全线报警：$alarm}
  local_line_alarm:
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ATS shows the line-wide alarm: $alarm", zh: 车站或车场 ATS 显示全线报警：$alarm}
    text_false: {en: "The station or depot ATS does not show the line-wide alarm: $alarm", zh: 车站或车场 ATS 未显示全线报警：$alarm}
  prompt:
    of: train
    type: bool
    args: {prompt: {type: enum, values: prompt}}
    text: {en: "The ATS asks: $prompt", zh: ATS 弹出提示：$prompt}
    text_false: {en: "The ATS does not ask: $prompt", zh: ATS 未弹出提示：$prompt}
  smoke_alarm:
    of: train
    type: bool
    args: {detector: {type: text}}
    text: {en: The ATS lists smoke detector $detector in alarm, zh: ATS 列车明细显示 $detector 号感烟探测器报警}
    text_false: {en: The ATS does not list smoke detector $detector in alarm, zh: ATS 列车明细未显示 $detector 号感烟探测器报警}
  smoke_alarm_count:
    of: train
    type: integer
    text: {en: Smoke detectors in alarm on the ATS, zh: ATS 上报警的感烟探测器数量}

commands:
  answer:
    of: train
    args: {prompt: {type: enum, values: prompt}, answer: {type: enum, values: answer}}
    text: {en: "On the ATS, $answer the prompt: $prompt", zh: 在 ATS 弹出的“$prompt”提示上选择“$answer”}
    hazard: true
