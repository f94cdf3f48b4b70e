# The ventilation of a station (its subject is a platform) and of a tunnel.
adapter: iscs

enums:
  plant_desk:
    central_iscs: {en: central ISCS, zh: 中央 ISCS}
    local_iscs: {en: station ISCS, zh: 车站 ISCS}
    ibp: {en: IBP, zh: IBP 盘}
  station_air_mode:
    normal: {en: normal, zh: 正常模式}
    platform_fire: {en: platform fire, zh: 站台层火灾模式}
    concourse_fire: {en: concourse fire, zh: 站厅层火灾模式}
    equipment_fire: {en: equipment area fire, zh: 设备区火灾模式}
  tunnel_air_mode:
    "off": {en: "off", zh: 停止}
    ventilation: {en: ventilation, zh: 通风模式}
    congestion: {en: train stopped, zh: 阻塞模式}
    fire: {en: fire, zh: 火灾模式}
  station_fans:
    public: {en: public area's fans, zh: 大系统风机}
    equipment: {en: equipment rooms' fans, zh: 小系统风机}
    trackway: {en: trackway fans, zh: 车站隧道风机}
    smoke_extract: {en: smoke extract fans, zh: 排烟风机}

points:
  station_air_mode:
    of: platform
    type: enum
    values: station_air_mode
    discipline: equipment
    text: {en: Ventilation mode that the IBP at $platform shows, zh: $platform 所在车站 IBP 盘显示的环控模式}
  station_fans_running:
    of: platform
    type: bool
    discipline: equipment
    args: {fans: {type: enum, values: station_fans}}
    text: {en: The $fans at $platform are running, zh: "$platform 所在车站的${fans}在运行"}
    text_false: {en: The $fans at $platform are not running, zh: "$platform 所在车站的${fans}未运行"}
  tunnel_air_mode:
    of: section
    type: enum
    values: tunnel_air_mode
    text: {en: Ventilation mode in force in $section, zh: $section 正在执行的通风模式}
  tunnel_fans_running:
    of: section
    type: bool
    discipline: equipment
    text: {en: The tunnel fans of $section are running, zh: $section 的隧道风机在运行}
    text_false: {en: The tunnel fans of $section are not running, zh: $section 的隧道风机未运行}

commands:
  set_station_air_mode:
    of: platform
    args: {desk: {type: enum, values: plant_desk}, mode: {type: enum, values: station_air_mode}}
    text: {en: "On the $desk, run this ventilation mode at $platform: $mode", zh: 在 $desk 上对 $platform 所在车站执行$mode}
    undo: reset_station_air_mode
  reset_station_air_mode:
    of: platform
    text: {en: Press the ventilation reset on the IBP at $platform, zh: 在 $platform 所在车站的 IBP 盘上复位环控}
    readback: {point: station_air_mode, is: normal}
  stop_station_fans:
    of: platform
    args: {desk: {type: enum, values: plant_desk}, fans: {type: enum, values: station_fans}}
    text: {en: "On the $desk, stop the $fans at $platform", zh: 在 $desk 上停止 $platform 所在车站的$fans}
    undo: restore_station_fans
  restore_station_fans:
    of: platform
    args: {fans: {type: enum, values: station_fans}}
    text: {en: Return the $fans at $platform to their mode, zh: "使 $platform 所在车站的${fans}恢复按模式运行"}
  run_tunnel_fans:
    of: section
    args: {desk: {type: enum, values: plant_desk}, mode: {type: enum, values: tunnel_air_mode}}
    text: {en: "On the $desk, run this ventilation mode in $section: $mode", zh: 在 $desk 上对 $section 执行$mode}
    undo: stop_tunnel_fans
  stop_tunnel_fans:
    of: section
    args: {desk: {type: enum, values: plant_desk}}
    text: {en: "On the $desk, stop the ventilation of $section", zh: 在 $desk 上停止 $section 的通风}
    readback: {point: tunnel_air_mode, is: "off"}
