# The servers, workstations and networks behind the subsystems, and what each desk shows of them.
# Units are numbered as on the site. In the control centres the lower half stands in the main centre.
adapter: systems
discipline: signalling

enums:
  units:
    "1": {en: unit 1, zh: 1 号}
    "2": {en: unit 2, zh: 2 号}
    "3": {en: unit 3, zh: 3 号}
    "4": {en: unit 4, zh: 4 号}
    main: {en: all in the main centre, zh: 主用中心全部}
    backup: {en: all in the backup centre, zh: 备用中心全部}
    all: {en: all units, zh: 全部}
  unit_state:
    duty: {en: on duty, zh: 主用}
    standby: {en: standing by, zh: 备用}
    failed: {en: failed, zh: 故障}
  desk:
    central_ats: {en: central ATS, zh: 中央 ATS}
    ats_reports: {en: ATS report window, zh: ATS 报表窗口}
    ats_maintenance: {en: ATS maintenance desk, zh: ATS 维护台}
    local_ats: {en: station or depot ATS, zh: 车站或车场 ATS}
    local_control: {en: local control workstation, zh: 现地工作站}
    central_iscs: {en: central ISCS, zh: 中央 ISCS}
    local_iscs: {en: station or depot ISCS, zh: 车站或车场 ISCS}
    central_cctv: {en: central CCTV desk, zh: 中央 CCTV 终端}
    local_cctv: {en: station or depot CCTV desk, zh: 车站或车场 CCTV 终端}
    iph: {en: IPH desk, zh: IPH 终端}
    radio_console: {en: radio console, zh: 无线调度台}
    nms: {en: subsystem's network manager, zh: 本系统网管}
    alarm_console: {en: telecom alarm console, zh: 集中告警终端}
    wall: {en: wall display, zh: 大屏}
    vehicle_maintenance: {en: fleet maintenance desk, zh: 车辆智能运维终端}
  subsystem:
    ats: ATS
    iscs: ISCS
    cctv: CCTV
    pis: PIS
    pa: PA
    radio: {en: radio, zh: 专用无线}
    clock: {en: clock, zh: 时钟}

points:
  train_position:
    of: train
    type: text
    args: {desk: {type: enum, values: desk}}
    text: {en: 'Where the $desk shows the train ("-" for nowhere)', zh: $desk 显示的列车位置（无显示为“-”）}
  train_shown:
    of: train
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows live data of train $train, zh: $desk 显示列车 $train 的实时数据}
    text_false: {en: The $desk does not show live data of train $train, zh: $desk 未显示列车 $train 的实时数据}
  line_live:
    of: zone
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows the overhead line of $zone live, zh: $desk 显示 $zone 接触网带电}
    text_false: {en: The $desk does not show the overhead line of $zone live, zh: $desk 未显示 $zone 接触网带电}

params:
  switch_over_time:
    default: 60 s
    text: {en: Time for a standby unit to take over, zh: 备机接替的时间}
    source: faoctl allowance; the standard sets none
  core_switch_time:
    default: 10 min
    text: {en: Time for an LTE core to move between the centres, zh: LTE 核心网在两中心间倒切的时间}
    source: faoctl allowance; DBJ33-FAO table B.13.1 gives no figure
  equipment_alarm_time:
    default: 30 s
    text: {en: Time for a desk to notice failed or restored equipment, zh: 终端发现设备故障或恢复的时间}
    source: faoctl allowance; the standard sets none
  boot_time:
    default: 10 min
    text: {en: Time for restarted equipment to work again, zh: 设备重启后恢复工作的时间}
    source: faoctl allowance; the standard sets none
