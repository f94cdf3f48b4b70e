# Failed points, axle counters and balises. A track's points and counters are those on the way into it.
adapter: signalling

enums:
  section_fault: &faults
    points_undetected: {en: points without detection, zh: 道岔失表}
    points_trailed: {en: points trailed, zh: 挤岔}
    counter_disturbed: {en: axle counter disturbed, zh: 计轴受扰}
    counter_head_failed: {en: failed counting head that cannot be cut out, zh: 不可切除区段的计轴磁头故障}
    balises_failed: {en: two balises in a row dead, zh: 相邻两个应答器失效}
  zone_fault: *faults
  alarm:
    points_undetected: {en: points without detection, zh: 道岔无表示}
  brake_reason:
    track_failed: {en: points or track detection failed, zh: 道岔或区段故障}
  stabling_failure:
    no_position: {en: no position, zh: 无法定位}
  points_position:
    none: {en: no detection, zh: 无表示}
    normal: {en: normal, zh: 定位}
    reverse: {en: reverse, zh: 反位}
  track_indication:
    clear: {en: clear, zh: 空闲}
    cbtc: {en: occupied by a communicating train, zh: 通信列车占用}
    disturbed: {en: counter found faulty (brown), zh: 计轴判为故障（棕色）}
    occupied: {en: occupied by the counter (pink), zh: 计轴占用（粉色）}

points:
  section_fault_present:
    of: section
    type: bool
    args: {fault: {type: enum, values: section_fault}}
    text: {en: "The section has the fault: $fault", zh: 区间存在故障：$fault}
    text_false: {en: "The section does not have the fault: $fault", zh: 区间无此故障：$fault}
  section_indication:
    of: section
    type: enum
    values: track_indication
    args: {desk: {type: enum, values: desk}}
    text: {en: How the $desk shows $section, zh: $desk 上 $section 的光带}
  section_pre_reset:
    of: section
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk confirms the pre-reset of $section, zh: $desk 提示 $section 预复位成功}
    text_false: {en: The $desk does not confirm the pre-reset of $section, zh: $desk 未提示 $section 预复位成功}
  section_points:
    of: section
    type: enum
    values: points_position
    text: {en: Detection of the points of $section, zh: $section 道岔的表示}
  section_points_driven:
    of: section
    type: bool
    text: {en: The points of $section are being driven, zh: $section 的道岔正在转换}
    text_false: {en: The points of $section are not being driven, zh: $section 的道岔未在转换}
  zone_indication:
    of: zone
    type: enum
    values: track_indication
    args: {desk: {type: enum, values: desk}}
    text: {en: How the $desk shows $zone, zh: $desk 上 $zone 的光带}
  zone_pre_reset:
    of: zone
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk confirms the pre-reset of $zone, zh: $desk 提示 $zone 预复位成功}
    text_false: {en: The $desk does not confirm the pre-reset of $zone, zh: $desk 未提示 $zone 预复位成功}
  zone_points:
    of: zone
    type: enum
    values: points_position
    text: {en: Detection of the points of $zone, zh: $zone 道岔的表示}
  zone_points_driven:
    of: zone
    type: bool
    text: {en: The points of $zone are being driven, zh: $zone 的道岔正在转换}
    text_false: {en: The points of $zone are not being driven, zh: $zone 的道岔未在转换}

commands:
  inject_section_fault:
    of: section
    args: {fault: {type: enum, values: section_fault}}
    text: {en: "Simulate in $section: $fault", zh: 在 $section 模拟：$fault}
    undo: clear_section_fault
  clear_section_fault:
    of: section
    args: {fault: {type: enum, values: section_fault}}
    text: {en: "Restore $section from: $fault", zh: 排除 $section 上模拟的故障：$fault}
    readback: {point: section_fault_present, is: false}
    hazard: true
  pre_reset_section:
    of: section
    args: {desk: {type: enum, values: desk}}
    text: {en: "On the $desk, pre-reset the axle counter of $section", zh: 在 $desk 上对 $section 计轴预复位}
    hazard: true
  throw_section_points:
    of: section
    text: {en: Order the points of $section to the other position, zh: 将 $section 的道岔单操至另一位置}
    hazard: true
  pre_reset_zone:
    of: zone
    args: {desk: {type: enum, values: desk}}
    text: {en: "On the $desk, pre-reset the axle counter of $zone", zh: 在 $desk 上对 $zone 计轴预复位}
    hazard: true
  throw_zone_points:
    of: zone
    text: {en: Order the points of $zone to the other position, zh: 将 $zone 的道岔单操至另一位置}
    hazard: true
