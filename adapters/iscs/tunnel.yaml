# Fire and water in a tunnel: its fire detection, and its sump with two pumps.
adapter: iscs

enums:
  alarm:
    tunnel_fire: {en: fire in the tunnel, zh: 区间火灾}
    water_high: {en: water very high, zh: 超高水位}
  camera:
    sump: {en: sump pumps, zh: 区间水泵}
  sump_mark:
    stop: {en: level at which the pumps stop, zh: 停泵水位}
    first_pump: {en: first pump's level, zh: 一泵启泵水位}
    second_pump: {en: second pump's level, zh: 二泵启泵水位}

points:
  section_fire_plan:
    of: section
    type: bool
    text: {en: The central ISCS pops up the plan of $section and marks the fire, zh: 中央 ISCS 推出 $section 平面图并标出火警}
    text_false:
      en: The central ISCS does not pop up the plan of $section and mark the fire
      zh: 中央 ISCS 未推出 $section 平面图并标出火警
  local_section_fire_plan:
    of: section
    type: bool
    text: {en: The station ISCS pops up the plan of $section and marks the fire, zh: 车站 ISCS 推出 $section 平面图并标出火警}
    text_false:
      en: The station ISCS does not pop up the plan of $section and mark the fire
      zh: 车站 ISCS 未推出 $section 平面图并标出火警
  tunnel_fire_detected:
    of: section
    type: bool
    discipline: equipment
    text: {en: The FAS panel shows a fire in $section, zh: FAS 主机报 $section 火警}
    text_false: {en: The FAS panel does not show a fire in $section, zh: FAS 主机未报 $section 火警}
  sump_above:
    of: section
    type: bool
    discipline: equipment
    args: {mark: {type: enum, values: sump_mark}}
    text: {en: The sump's sensor reads water above the $mark, zh: 集水坑液位高于$mark}
    text_false: {en: The sump's sensor does not read water above the $mark, zh: 集水坑液位不高于$mark}
  water_high:
    of: section
    type: bool
    discipline: equipment
    text: {en: The sump's very-high level sensor is operated, zh: 集水坑超高水位传感器动作}
    text_false: {en: The sump's very-high level sensor is not operated, zh: 集水坑超高水位传感器未动作}
  pump_running:
    of: section
    type: bool
    discipline: equipment
    args: {pump: {type: text}}
    text: {en: Pump $pump is running (at its starter), zh: $pump 号泵在运行（现场控制箱）}
    text_false: {en: Pump $pump is not running (at its starter), zh: $pump 号泵未运行（现场控制箱）}
  pumps_running:
    of: section
    type: integer
    discipline: equipment
    text: {en: Pumps of the sump that are running, zh: 集水坑运行中的水泵台数}
  pump_shown_running:
    of: section
    type: bool
    args: {desk: {type: enum, values: plant_desk}, pump: {type: text}}
    text: {en: The $desk shows pump $pump running, zh: $desk 显示 $pump 号泵运行}
    text_false: {en: The $desk does not show pump $pump running, zh: $desk 未显示 $pump 号泵运行}

commands:
  trigger_tunnel_fire:
    of: section
    text: {en: Trigger the fire detection in $section, zh: 触发 $section 的火灾探测器}
    undo: reset_tunnel_fire
  reset_tunnel_fire:
    of: section
    text: {en: Reset the fire alarm of $section on the FAS panel, zh: 在 FAS 主机上复位 $section 的火警}
    readback: {point: tunnel_fire_detected, is: false}
  raise_water:
    of: section
    text: {en: Work the very-high level sensor of the sump in $section, zh: 触发 $section 集水坑的超高水位传感器}
    undo: lower_water
  lower_water:
    of: section
    text: {en: Restore the level sensor of the sump in $section, zh: 恢复 $section 集水坑的水位传感器}
    readback: {point: water_high, is: false}
  feed_sump:
    of: section
    text: {en: Run fire hoses into the drain of $section, zh: 用消防水向 $section 的排水沟持续注水}
    undo: stop_feeding_sump
  stop_feeding_sump:
    of: section
    text: {en: Shut off the hoses in $section, zh: 停止向 $section 注水}
  start_pump:
    of: section
    args: {desk: {type: enum, values: plant_desk}, pump: {type: text}}
    text: {en: "On the $desk, start pump $pump of $section", zh: 在 $desk 上启动 $section 的 $pump 号泵}
    undo: stop_pump
  stop_pump:
    of: section
    args: {desk: {type: enum, values: plant_desk}, pump: {type: text}}
    text: {en: "On the $desk, stop pump $pump of $section and leave it in automatic", zh: 在 $desk 上停止 $section 的 $pump 号泵并恢复自动}
    readback: {point: pump_running, is: false}

params:
  sump_time:
    default: 60 min
    text: {en: Time to fill a sump to its next mark or to pump it out, zh: 集水坑升到下一水位或排空的时间}
    source: faoctl allowance; the standard sets none
