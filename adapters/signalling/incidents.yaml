# What the ATS shows and does in an incident: calls, holds that it sets by itself, a blocked section, a route by hand.
adapter: signalling

enums:
  alarm:
    automatic_hold: {en: hold set automatically, zh: 系统自动扣车}

points:
  intercom_alarm:
    of: train
    type: bool
    args: {intercom: {type: text}}
    text: {en: The ATS shows intercom $intercom in alarm, zh: ATS 显示 $intercom 号紧急对讲报警}
    text_false: {en: The ATS does not show intercom $intercom in alarm, zh: ATS 未显示 $intercom 号紧急对讲报警}
  intercom_alarm_count:
    of: train
    type: integer
    text: {en: Intercoms in alarm on the ATS, zh: ATS 上报警的紧急对讲数量}
  section_blocked:
    of: section
    type: bool
    text: {en: The ATS shows $section blocked, zh: ATS 显示 $section 已封锁}
    text_false: {en: The ATS does not show $section blocked, zh: ATS 未显示 $section 已封锁}

commands:
  block_section:
    of: section
    text: {en: Block $section on the ATS, zh: 在 ATS 上封锁 $section}
    undo: unblock_section
  unblock_section:
    of: section
    text: {en: See that $section is clear and unblock it, zh: 确认 $section 出清后解除封锁}
    readback: {point: section_blocked, is: false}
    hazard: true
  route_to:
    of: [train, platform]
    text: {en: Set the routes for train $train as far as $platform, zh: 为列车 $train 排列至 $platform 的进路}
    hazard: true
