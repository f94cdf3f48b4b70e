# The signalling's side of the wash plant.
adapter: signalling

enums:
  wash_mode:
    not_set: {en: not set, zh: 未设置}
    ends: {en: with end wash, zh: 端洗}
    sides: {en: sides only, zh: 无端洗}
  alarm:
    wash_fault: {en: wash plant fault, zh: 洗车机故障}
    wash_link_lost: {en: link to the wash plant lost, zh: 洗车机接口中断}

points:
  wash_ready:
    of: wash
    type: bool
    text: {en: The depot ATS shows the plant as ready, zh: 车场 ATS 显示洗车机就绪}
    text_false: {en: The depot ATS does not show the plant as ready, zh: 车场 ATS 未显示洗车机就绪}
  wash_consent:
    of: wash
    type: bool
    text: {en: The signalling has the plant's consent to wash, zh: 信号已收到同意洗车}
    text_false: {en: The signalling does not have the plant's consent to wash, zh: 信号未收到同意洗车}
  wash_route_set:
    of: wash
    type: bool
    text: {en: The route into the plant is set, zh: 洗车进路已排列}
    text_false: {en: The route into the plant is not set, zh: 洗车进路未排列}
  wash_alarm:
    of: wash
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The depot ATS shows the plant's alarm: $alarm", zh: 车场 ATS 显示洗车机报警：$alarm}
    text_false: {en: "The depot ATS does not show the plant's alarm: $alarm", zh: 车场 ATS 未显示洗车机报警：$alarm}
  wash_mode:
    of: train
    type: enum
    values: wash_mode
    text: {en: Wash mode on the depot ATS, zh: 车场 ATS 显示的洗车模式}
  bound_for_wash:
    of: [train, wash]
    type: bool
    text: {en: The train's destination is $wash, zh: 列车目的地为洗车机 $wash}
    text_false: {en: The train's destination is not $wash, zh: 列车目的地不是洗车机 $wash}
  at_wash_signal:
    of: [train, wash]
    type: bool
    text: {en: The train stands at the signal before $wash, zh: 列车停在洗车机 $wash 的信号机前}
    text_false: {en: The train does not stand at the signal before $wash, zh: 列车未停在洗车机 $wash 的信号机前}

commands:
  send_to_wash:
    of: [train, wash]
    text: {en: Give the train the destination code of $wash, zh: 为列车设置开往洗车机 $wash 的目的地码}
    hazard: true
  plan_wash:
    of: [train, wash]
    text: {en: Put a wash at $wash into the train's return plan, zh: 在列车回库计划中加入 $wash 洗车}
  set_wash_mode:
    of: train
    args: {mode: {type: enum, values: wash_mode}}
    text: {en: "Set the wash mode: $mode", zh: 设置洗车模式：$mode}

params:
  wash_speed:
    default: [2.5 km/h, 3.5 km/h]
    text: {en: Speed through the wash, zh: 洗车速度}
    source: DBJ33-FAO B.8.1 (3 km/h); the tolerance is faoctl's
  wash_stage_time:
    default: 5 min
    text: {en: Longest stage of a wash, zh: 洗车单个阶段的最长时间}
    source: faoctl allowance; the standard sets none
