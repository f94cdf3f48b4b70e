# A station's fire alarm system (FAS), the plant that it switches, and its gas extinguishing panels (REL).
# The subject is a platform, and stands for its station.
adapter: iscs

enums:
  alarm:
    station_fire: {en: fire in the station, zh: 车站火灾}
  camera:
    fire: {en: place of the fire alarm, zh: 火警位置}
  message:
    fire: {en: fire and evacuation, zh: 火灾疏散}
  fire_area:
    platform: {en: platform level, zh: 站台层}
    concourse: {en: concourse, zh: 站厅层}
    equipment_area: {en: equipment area, zh: 设备区}
    gas_room: {en: gas-protected room, zh: 气体灭火保护房间}
  fire_panel:
    fas: {en: FAS panel, zh: FAS 主机}
    rel: {en: gas panel (REL), zh: 气体灭火 REL 箱}
  station_part:
    public: {en: public area, zh: 公共区}
    equipment: {en: equipment area, zh: 设备区}
  plant_state:
    gates_released: {en: every ticket gate is released, zh: 闸机均已释放}
    ticket_machines_stopped: {en: the ticket machines are out of service, zh: TVM 暂停服务}
    side_doors_released: {en: the public side doors are unlocked, zh: 公共区边门已释放}
    corridor_doors_released: {en: the equipment area's corridor doors are unlocked, zh: 设备区通道门已释放}
    public_power_cut: {en: non-fire power is off in the public area, zh: 公共区非消防动力已切除}
    equipment_power_cut: {en: non-fire power is off in the equipment area, zh: 设备区非消防动力已切除}
    public_lighting_cut: {en: ordinary lighting is off in the public area, zh: 公共区正常照明已切除}
    lifts_parked: {en: the lifts stand open at the escape level, zh: 垂直电梯停在疏散层且门开}
    emergency_supply_on: {en: the emergency supply (EPS) is on, zh: EPS 已投入}
  gas_state:
    idle: {en: idle, zh: 正常}
    counting_down: {en: counting down, zh: 倒计时}
    stopped: {en: stopped by hand, zh: 已紧急停止}
    released: {en: release given, zh: 已发出喷放指令}

points:
  fire_plan:
    of: platform
    type: bool
    args: {area: {type: enum, values: fire_area}}
    text: {en: "The central ISCS pops up the station's plan and marks a fire: $area", zh: 中央 ISCS 推出车站平面图并标出火警：$area}
    text_false:
      en: "The central ISCS does not pop up the station's plan and mark a fire: $area"
      zh: 中央 ISCS 未推出车站平面图并标出火警：$area
  local_fire_plan:
    of: platform
    type: bool
    args: {area: {type: enum, values: fire_area}}
    text: {en: "The station ISCS pops up the station's plan and marks a fire: $area", zh: 车站 ISCS 推出车站平面图并标出火警：$area}
    text_false:
      en: "The station ISCS does not pop up the station's plan and mark a fire: $area"
      zh: 车站 ISCS 未推出车站平面图并标出火警：$area
  fire_panel_alarm:
    of: platform
    type: bool
    discipline: equipment
    args: {area: {type: enum, values: fire_area}}
    text: {en: "The FAS panel shows a fire: $area", zh: FAS 主机报火警：$area}
    text_false: {en: "The FAS panel does not show a fire: $area", zh: FAS 主机未报火警：$area}
  fire_panel_normal:
    of: platform
    type: bool
    discipline: equipment
    text: {en: The FAS panel shows no fire and drives no linkage, zh: FAS 主机无火警、无联动输出}
    text_false: {en: The FAS panel shows a fire or drives a linkage, zh: FAS 主机有火警或联动输出}
  fire_linkage_on:
    of: platform
    type: bool
    discipline: equipment
    text: {en: The FAS panel shows its linkage started, zh: FAS 主机显示联动已启动}
    text_false: {en: The FAS panel does not show its linkage started, zh: FAS 主机未显示联动已启动}
  fire_panel_manual:
    of: platform
    type: bool
    discipline: equipment
    args: {panel: {type: enum, values: fire_panel}}
    text: {en: The $panel is in manual, zh: $panel 在手动位}
    text_false: {en: The $panel is not in manual, zh: $panel 不在手动位}
  call_point_pressed:
    of: platform
    type: bool
    discipline: equipment
    text: {en: A manual call point on the platform is operated, zh: 站台手动报警按钮处于动作状态}
    text_false: {en: No manual call point on the platform is operated, zh: 站台手动报警按钮均已复位}
  fire_sounders_on:
    of: platform
    type: bool
    discipline: equipment
    args: {part: {type: enum, values: station_part}}
    text: {en: The sounders and beacons of the $part are on, zh: "${part}声光报警动作"}
    text_false: {en: The sounders and beacons of the $part are not on, zh: "${part}声光报警未动作"}
  fire_announcement:
    of: platform
    type: bool
    discipline: telecom
    args: {part: {type: enum, values: station_part}}
    text: {en: The fire announcement is playing in the $part, zh: "${part}正在播放消防广播"}
    text_false: {en: The fire announcement is not playing in the $part, zh: "${part}未在播放消防广播"}
  station_plant:
    of: platform
    type: bool
    discipline: equipment
    args: {state: {type: enum, values: plant_state}}
    text: {en: "The station reports: $state", zh: 车站设备反馈：$state}
    text_false: {en: "The station does not report: $state", zh: 车站设备未反馈：$state}
  escalators_running:
    of: platform
    type: bool
    discipline: equipment
    text: {en: An escalator of the station is running, zh: 车站有电扶梯在运行}
    text_false: {en: No escalator of the station is running, zh: 车站电扶梯全部停止}
  gas_state:
    of: platform
    type: enum
    values: gas_state
    discipline: equipment
    text: {en: State of the gas panel (REL), zh: 气体灭火 REL 箱的状态}
  gas_valve_shown:
    of: platform
    type: bool
    discipline: equipment
    text: {en: The FAS panel shows the room's gas solenoid operated, zh: FAS 主机显示该房间气体灭火电磁阀已动作}
    text_false: {en: The FAS panel does not show the room's gas solenoid operated, zh: FAS 主机未显示该房间气体灭火电磁阀已动作}
  gas_disarmed:
    of: platform
    type: bool
    discipline: equipment
    text: {en: The room's gas solenoids are off their cylinders, zh: 该房间气体灭火电磁阀已与气瓶脱开}
    text_false: {en: The room's gas solenoids are on their cylinders, zh: 该房间气体灭火电磁阀装在气瓶上}

commands:
  trigger_fire_detectors:
    of: platform
    args: {area: {type: enum, values: fire_area}}
    text: {en: Trigger two fire detectors in the $area at $platform, zh: "触发 $platform 所在车站${area}的两只火灾探测器"}
    undo: reset_fire_panel
    hazard: true
  press_call_point:
    of: platform
    text: {en: Press a manual call point on $platform, zh: 按下 $platform 的手动报警按钮}
    undo: reset_call_point
  reset_call_point:
    of: platform
    text: {en: Reset the manual call point on $platform and then the FAS panel, zh: 复位 $platform 的手动报警按钮，再复位 FAS 主机}
    readback: {point: fire_panel_normal, is: true}
  confirm_fire:
    of: platform
    text: {en: Confirm the fire on the FAS panel at $platform, zh: 在 $platform 所在车站的 FAS 主机上人工确认火警}
    undo: reset_fire_panel
    hazard: true
  reset_fire_panel:
    of: platform
    text: {en: Reset the fire panels at $platform and restore what they switched, zh: 复位 $platform 所在车站的消防主机，恢复被联动的设备}
    readback: {point: fire_panel_normal, is: true}
  set_fire_panel_manual:
    of: platform
    args: {panel: {type: enum, values: fire_panel}}
    text: {en: Put the $panel at $platform in manual, zh: 将 $platform 所在车站的 $panel 打到手动位}
    undo: set_fire_panel_auto
  set_fire_panel_auto:
    of: platform
    args: {panel: {type: enum, values: fire_panel}}
    text: {en: Put the $panel at $platform in automatic, zh: 将 $platform 所在车站的 $panel 打到自动位}
    readback: {point: fire_panel_manual, is: false}
  stop_escalators:
    of: platform
    text: {en: See that nobody is on the escalators and stop them at the IBP or on the spot, zh: 确认梯上无人，在 IBP 盘或现场紧停电扶梯}
    undo: start_escalators
    hazard: true
  start_escalators:
    of: platform
    text: {en: Start the escalators at $platform again, zh: 重新启动 $platform 所在车站的电扶梯}
    readback: {point: escalators_running, is: true}
    hazard: true
  disarm_gas:
    of: platform
    text: {en: Clear the gas-protected room and take its solenoids off their cylinders, zh: 清空气体灭火房间人员，将电磁阀与气瓶脱开}
    undo: rearm_gas
  rearm_gas:
    of: platform
    text: {en: See that the solenoids are reset and refit them to their cylinders, zh: 确认电磁阀已复位后装回气瓶}
    readback: {point: gas_disarmed, is: false}
    hazard: true
  press_gas_start:
    of: platform
    text: {en: Press the emergency start of the gas panel, zh: 按下气体灭火紧急启动按钮}
    undo: reset_fire_panel
    hazard: true
  press_gas_stop:
    of: platform
    text: {en: Press the emergency stop of the gas panel, zh: 按下气体灭火紧急停止按钮}

params:
  plant_time:
    default: 90 s
    text: {en: "Time for fans, pumps, lifts and other plant to respond", zh: 风机、水泵、电梯等设备动作到位的时间}
    source: faoctl allowance; the standard sets none
  fire_alarm_time:
    default: 30 s
    text: {en: Time for a fire detector's alarm to appear, zh: 火灾探测器报警出现的时间}
    source: faoctl allowance; the standard sets none
  sounder_turn_time:
    default: 60 s
    text: {en: Longest turn of the sounders or of the fire announcement, zh: 声光报警或消防广播每一轮的最长时间}
    source: faoctl allowance; the standard sets none
  lighting_cut_earliest:
    default: 355 s
    text: {en: Earliest cut of the lighting after that of the power, zh: 动力切非后照明切非的最早时刻}
    source: DBJ33-FAO E.4.1, E.5.1 (6 min), less a faoctl allowance of 5 s
  lighting_cut_latest:
    default: 380 s
    text: {en: Latest cut of the lighting after that of the power, zh: 动力切非后照明切非的最晚时刻}
    source: DBJ33-FAO E.4.1, E.5.1 (6 min), plus a faoctl allowance of 20 s
  gas_countdown_least:
    default: 28 s
    text: {en: Shortest countdown before the gas, zh: 气体灭火倒计时的下限}
    source: DBJ33-FAO E.5.1 (30 s), less a faoctl allowance of 2 s
  gas_countdown_most:
    default: 35 s
    text: {en: Longest countdown before the gas, zh: 气体灭火倒计时的上限}
    source: DBJ33-FAO E.5.1 (30 s), plus a faoctl allowance of 5 s
