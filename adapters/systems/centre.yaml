# Equipment of the main and the backup control centre.
adapter: systems

enums:
  centre:
    none: {en: not connected, zh: 未连接}
    main: {en: main centre, zh: 主用中心}
    backup: {en: backup centre, zh: 备用中心}
  centre_equipment:
    ats_application: {en: ATS application server, zh: ATS 应用服务器}
    ats_communication: {en: ATS communication server, zh: ATS 通信服务器}
    ats_interface: {en: ATS interface server, zh: ATS 接口服务器}
    ats_database: {en: ATS database server, zh: ATS 数据库服务器}
    ats_workstation: {en: central ATS workstation, zh: 中央 ATS 工作站}
    iscs_server: {en: ISCS real-time server, zh: ISCS 实时服务器}
    iscs_workstation: {en: central ISCS workstation, zh: 中央 ISCS 工作站}
    wall_display: {en: wall display, zh: 大屏系统}
    wall_interface: {en: wall display's interface computer, zh: 大屏接口机}
    pis_server: {en: PIS server, zh: PIS 服务器}
    wlan_controller: {en: WLAN controller, zh: WLAN 控制器}
    pa_host: {en: PA host and its interface boards, zh: PA 主机及接口板}
    pa_link: {en: link between PA and ATS, zh: PA 与 ATS 的接口}
    cctv_server: {en: CCTV server, zh: CCTV 服务器}
    cctv_link: {en: link between central CCTV and ISCS, zh: 中央 CCTV 与 ISCS 的接口}
    radio_server: {en: dispatch radio server, zh: 专用无线服务器}
    lte_core_a: {en: core of LTE network A, zh: LTE A 网核心网}
    lte_core_b: {en: core of LTE network B, zh: LTE B 网核心网}
    clock: {en: master clock, zh: 时钟系统}

points:
  centre_stopped:
    type: bool
    args: {equipment: {type: enum, values: centre_equipment}, units: {type: enum, values: units}}
    text: {en: "Any of these is out of action: $equipment, $units", zh: $equipment（$units）已全部或部分停用}
    text_false: {en: "None of these is out of action: $equipment, $units", zh: $equipment（$units）均已投入运行}
  centre_alarm:
    type: bool
    args: {desk: {type: enum, values: desk}, equipment: {type: enum, values: centre_equipment}}
    text: {en: "The $desk reports a fault: $equipment", zh: $desk 报故障：$equipment}
    text_false: {en: "The $desk does not report a fault: $equipment", zh: $desk 未报故障：$equipment}
  centre_state:
    type: enum
    values: unit_state
    args: {equipment: {type: enum, values: centre_equipment}, units: {type: enum, values: units}}
    text: {en: State of the $equipment ($units) on the maintenance desk, zh: 维护终端显示的$equipment（$units）状态}
  centre_switch_notice:
    type: bool
    args: {desk: {type: enum, values: desk}, equipment: {type: enum, values: centre_equipment}}
    text: {en: "The $desk reports a switch-over: $equipment", zh: $desk 提示主备切换：$equipment}
    text_false: {en: "The $desk does not report a switch-over: $equipment", zh: $desk 未提示主备切换：$equipment}
  centre_shown:
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows live data, zh: $desk 显示实时数据}
    text_false: {en: The $desk does not show live data, zh: $desk 未显示实时数据}
  centre_link:
    type: enum
    values: centre
    discipline: iscs
    args: {system: {type: enum, values: subsystem}, peer: {type: enum, values: subsystem}}
    text: {en: Which centre's $peer the $system on duty is connected to, zh: 主用 $system 所连 $peer 的所在中心}

commands:
  stop_centre:
    args: {equipment: {type: enum, values: centre_equipment}, units: {type: enum, values: units}}
    text: {en: "Put out of action: $equipment, $units", zh: 停用$equipment（$units）}
    undo: restart_centre
    hazard: true
  restart_centre:
    args: {equipment: {type: enum, values: centre_equipment}, units: {type: enum, values: units}}
    text: {en: "Put back into action: $equipment, $units", zh: 恢复$equipment（$units）的运行}
    readback: {point: centre_stopped, is: false}
    hazard: true
  switch_centre:
    args: {equipment: {type: enum, values: centre_equipment}, units: {type: enum, values: units}}
    text: {en: "Put on duty by hand: $equipment, $units", zh: 人工将$equipment（$units）切为主用}
