# Working a station or a depot from its own desk, and temporary speed limits.
adapter: signalling

enums:
  control_mode:
    central: {en: central control, zh: 中控}
    local: {en: local control, zh: 站控}
    emergency: {en: emergency local control, zh: 紧急站控}
  route_mode:
    none: {en: none, zh: 无}
    through: {en: automatic through route, zh: 自动通过进路}
    turnback: {en: automatic turn-back route, zh: 自动折返进路}
  neighbour:
    previous: {en: station behind, zh: 后方车站}
    next: {en: station ahead, zh: 前方车站}
  brake_reason:
    area_lost: {en: "ZC, DSU or interlocking lost", zh: ZC、DSU 或联锁失效}
    cc_link_lost: {en: radio link lost, zh: 车地通信中断}

points:
  station_control: {of: platform, type: enum, values: control_mode, text: {en: Control of $platform, zh: $platform 的控制方式}}
  depot_control: {of: depot, type: enum, values: control_mode, text: {en: Control of $depot, zh: $depot 的控制方式}}
  route_mode:
    of: platform
    type: enum
    values: route_mode
    text: {en: Routes that the interlocking sets by itself at $platform, zh: $platform 由联锁自动办理的进路}
  station_distance:
    of: train
    type: number
    unit: m
    args: {station: {type: enum, values: neighbour}}
    text: {en: Distance to the $station on the central ATS, zh: "中央 ATS 显示的列车距 $station 的距离"}
  temporary_limit:
    of: section
    type: number
    unit: km/h
    text: {en: Temporary speed limit in force in $section (0 for none), zh: $section 生效的临时限速（无则为 0）}
  limits_prompt:
    of: platform
    type: bool
    text: {en: The central ATS asks to initialise the limits around $platform, zh: 中央 ATS 弹窗要求初始化 $platform 区域的限速}
    text_false:
      en: The central ATS does not ask to initialise the limits around $platform
      zh: 中央 ATS 未弹窗要求初始化 $platform 区域的限速
  limits_initialised:
    of: platform
    type: bool
    text: {en: The limits around $platform are initialised and in step, zh: $platform 区域的限速已初始化并同步}
    text_false: {en: The limits around $platform are not initialised and in step, zh: $platform 区域的限速未初始化并同步}

commands:
  take_station_control:
    of: platform
    args: {mode: {type: enum, values: control_mode}}
    text: {en: Put the station of $platform under $mode, zh: 将 $platform 所在车站转为$mode}
    undo: return_station_control
  return_station_control:
    of: platform
    text: {en: Return the station of $platform to central control, zh: 将 $platform 所在车站交回中控}
    readback: {point: station_control, is: central}
  take_depot_control:
    of: depot
    args: {mode: {type: enum, values: control_mode}}
    text: {en: Put $depot under $mode, zh: 将 $depot 转为$mode}
    undo: return_depot_control
  return_depot_control:
    of: depot
    text: {en: Return $depot to its usual control, zh: 恢复 $depot 的正常控制方式}
    readback: {point: depot_control, is: central}
  set_route_mode:
    of: platform
    args: {mode: {type: enum, values: route_mode}}
    text: {en: "Set at $platform: $mode", zh: 在 $platform 设置：$mode}
    undo: cancel_route_mode
    hazard: true
  cancel_route_mode:
    of: platform
    text: {en: Cancel the interlocking's automatic routes at $platform, zh: 取消 $platform 的联锁自动进路}
    readback: {point: route_mode, is: none}
  set_exit_route:
    of: platform
    text: {en: Set the route out of $platform by hand, zh: 人工办理 $platform 的发车进路}
    undo: cancel_exit_route
    hazard: true
  cancel_exit_route:
    of: platform
    text: {en: Cancel the route set by hand out of $platform if it still stands, zh: 如 $platform 人工办理的发车进路仍在，将其取消}
  set_temporary_limit:
    of: section
    args: {desk: {type: enum, values: desk}, speed: {type: number, unit: km/h}}
    text: {en: "On the $desk, limit $section to $speed", zh: 在 $desk 上对 $section 限速 $speed}
    undo: clear_temporary_limit
  change_temporary_limit:
    of: section
    args: {speed: {type: number, unit: km/h}}
    text: {en: Change the temporary limit in $section to $speed, zh: 将 $section 的临时限速改为 $speed}
  cancel_temporary_limit:
    of: section
    args: {desk: {type: enum, values: desk}}
    text: {en: "On the $desk, cancel the temporary limit in $section", zh: 在 $desk 上取消 $section 的临时限速}
  clear_temporary_limit:
    of: section
    text: {en: See that the test's speed limit is gone from $section, zh: 确认 $section 的测试限速已取消}
    readback: {point: temporary_limit, is: 0 km/h}
  initialise_limits:
    of: platform
    text: {en: Confirm the initialisation of the limits around $platform, zh: 确认 $platform 区域的限速初始化}
    hazard: true
  revoke_section_fao_on:
    of: section
    args: {desk: {type: enum, values: desk}}
    text: {en: "On the $desk, revoke the FAM authorisation of $section", zh: 在 $desk 上撤销 $section 的全自动授权}
    undo: grant_section_fao
  grant_section_fao_on:
    of: section
    args: {desk: {type: enum, values: desk}}
    text: {en: "On the $desk, restore the FAM authorisation of $section", zh: 在 $desk 上恢复 $section 的全自动授权}
    hazard: true
