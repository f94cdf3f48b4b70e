# Equipment of a station, named by any of its platforms. For a ZC, a DSU or an interlocking: the one that controls it.
adapter: systems

enums:
  local_equipment:
    zc: ZC
    dsu: DSU
    interlocking: {en: interlocking, zh: 联锁}
    local_ats_server: {en: ATS server, zh: ATS 服务器}
    local_workstation: {en: local control workstation, zh: 现地工作站}
    local_iscs_server: {en: ISCS server, zh: ISCS 服务器}
    local_iscs_workstation: {en: ISCS workstation, zh: ISCS 工作站}
    local_cctv: {en: CCTV equipment, zh: CCTV 设备}
    local_cctv_link: {en: link between CCTV and ISCS, zh: CCTV 与 ISCS 的接口}
    local_pis: {en: PIS equipment, zh: PIS 设备}
    local_pa: {en: PA controller, zh: 广播控制设备}
    radio_base: {en: dispatch radio base station, zh: 专用无线基站}

points:
  station_stopped:
    of: platform
    type: bool
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Any of these is out of action at $platform: $equipment, $units", zh: $platform 的 $equipment（$units）已全部或部分停用}
    text_false:
      en: "None of these is out of action at $platform: $equipment, $units"
      zh: $platform 的 $equipment（$units）均已投入运行
  station_alarm:
    of: platform
    type: bool
    args: {desk: {type: enum, values: desk}, equipment: {type: enum, values: local_equipment}}
    text: {en: "The $desk reports a fault at $platform: $equipment", zh: $desk 报故障：$platform 的 $equipment}
    text_false:
      en: "The $desk does not report a fault at $platform: $equipment"
      zh: $desk 未报故障：$platform 的 $equipment
  station_state:
    of: platform
    type: enum
    values: unit_state
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text:
      en: State of the $equipment ($units) on the maintenance desk at $platform
      zh: 维护终端显示的 $platform 的$equipment（$units）状态
  station_shown:
    of: platform
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows live data of the area of $platform, zh: $desk 显示 $platform 所在区域的实时数据}
    text_false: {en: The $desk does not show live data of the area of $platform, zh: $desk 未显示 $platform 所在区域的实时数据}
  station_link:
    of: platform
    type: bool
    discipline: iscs
    args: {desk: {type: enum, values: desk}, peer: {type: enum, values: subsystem}}
    text: {en: The $desk is in contact with the $peer at $platform, zh: $desk 与 $platform 的 $peer 通信正常}
    text_false: {en: The $desk is not in contact with the $peer at $platform, zh: $desk 与 $platform 的 $peer 通信中断}

commands:
  stop_station:
    of: platform
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put out of action at $platform: $equipment, $units", zh: 停用 $platform 的$equipment（$units）}
    undo: restart_station
    hazard: true
  restart_station:
    of: platform
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put back into action at $platform: $equipment, $units", zh: 恢复 $platform 的$equipment（$units）的运行}
    readback: {point: station_stopped, is: false}
    hazard: true
  switch_station:
    of: platform
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put on duty by hand at $platform: $equipment, $units", zh: 人工将 $platform 的$equipment（$units）切为主用}
