id: E.12.1
family: emergency
title: {en: Urgent repairs on the track, zh: 上道抢修演练}
source: {standard: DBJ33-FAO, table: E.12.1}
duration: 4 h
exclusive: true
note:
  en: >-
    Trailed points stand for the table's list of incidents, and the dispatcher's emergency brake strands the train.
    Short turns and single-line working are arranged, judged and cancelled by people.
  zh: 以挤岔代表原表所列的各种事故，用远程紧急制动使列车迫停。小交路和单线双向运行由人工组织、判定和取消。
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section, where: {use: running}}
  - {kind: platform, from: spks.platform}
  - {role: origin, kind: platform, from: platform.previous}
  - {role: opposite, kind: platform, from: platform.opposite}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_platform, of: origin}
  - {command: signalling.reserve_platform, of: opposite}
  - {command: signalling.reserve_spks}
  - {command: signalling.apply_remote_brake}
requires:
  - {point: vehicle.speed, at_most: 0 km/h, within: $stopping_time}
  - {point: signalling.in_section, is: true}
steps:
  - action: {en: Simulate trailed points in $section, zh: 在 $section 模拟挤岔}
    do: {command: signalling.inject_section_fault, args: {fault: points_trailed}}
    expect:
      - id: incident
        row: 1
        text: {en: The points lose their detection, zh: 道岔失去表示}
        point: signalling.section_points
        becomes: none
        within: $response_time
      - {id: reported, row: 1, discipline: operations, text: {en: The site reports it to the centre, zh: 现场报告控制中心}}
      - id: called-out
        row: 2
        discipline: operations
        text: {en: The maintainers get the repair order and send a gang, zh: 维修专业接到命令并派出人员}
  - {use: held-behind, with: {row: 3}}
  - action: {en: Block $section, zh: 封锁 $section}
    do: {command: signalling.block_section}
    expect:
      - id: blocked
        row: 3
        text: {en: The ATS shows it blocked, zh: ATS 显示已封锁}
        point: signalling.section_blocked
        becomes: true
        within: $response_time
      - {id: block-order, row: 3, discipline: operations, text: {en: The stations get the order, zh: 车站收到封锁命令}}
  - action: {en: The power dispatcher switches $section off, zh: 电调对 $section 停电}
    do: {command: iscs.cut_traction_power}
    expect:
      - id: dead
        row: 4
        text: {en: The overhead line is dead, zh: 接触网无电}
        point: iscs.section_live
        becomes: false
        within: $high_voltage_time
        critical: true
      - {id: dead-reported, row: 4, discipline: operations, text: {en: The dispatcher is told so, zh: 行调得到停电的回复}}
  - action: {en: Keep the rest of the line running, zh: 维持其余区段的运营}
    expect:
      - id: short-turns
        row: 5
        discipline: operations
        text: {en: Trains turn short and work the single line as ordered, zh: 列车按命令跑小交路、单线往返}
  - action: {en: "To evacuate the train, turn $spks on, hold the other track and light the tunnel", zh: 为疏散激活 $spks、扣停邻线、开启隧道照明}
    do:
      - {command: signalling.activate_spks}
      - {command: signalling.hold_platform, of: opposite}
      - {command: iscs.light_tunnel}
    expect:
      - {use: spks-reported, with: {id: protected, row: 6, alarm: spks_active}}
      - id: in-force
        critical: true
        text: {en: The area is protected and the other track held before anybody enters, zh: 人员进入前，防护和邻线扣车已生效}
        all:
          - {point: signalling.spks_area_shown, is: true}
          - {point: signalling.platform_held, of: opposite, is: true}
        within: $alarm_time
      - id: lit
        row: 6
        text: {en: The tunnel lights come on, zh: 隧道照明亮起}
        point: iscs.tunnel_lights_on
        becomes: true
        within: $plant_time
  - {use: tunnel-fans-run, with: {row: 6, mode: ventilation}}
  - {use: train-is-told, with: {row: 6}}
  - action: {en: Staff open a door on the walkway side and lead the passengers out, zh: 工作人员打开疏散侧车门，带乘客撤出}
    do: {command: vehicle.open_staff_door, args: {side: outside}}
    expect:
      - id: door-opens
        row: 6
        text: {en: The door opens, zh: 车门打开}
        point: vehicle.staff_door_open
        becomes: true
        within: $door_time
      - id: all-out
        row: 7
        discipline: operations
        text: {en: The station reports everybody on the platform, zh: 车站报告所有人已上站台}
  - action: {en: Close the door and turn $spks off, zh: 关好车门，复位 $spks}
    do:
      - {command: vehicle.close_staff_door}
      - {command: signalling.reset_spks}
    expect:
      - id: between
        text: {en: The ATS no longer shows the switch on, zh: ATS 不再显示激活}
        point: signalling.spks_alarm
        args: {alarm: spks_active}
        becomes: false
        within: $alarm_time
  - action: {en: Turn $spks on for the repair gang, zh: 为抢修人员激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: spks-reported, with: {id: gang-protected, row: 8, alarm: spks_active}}
      - {use: track-protected, with: {id: gang-in-force}}
  - action: {en: The gang repairs the points, zh: 抢修道岔}
    do: {command: signalling.clear_section_fault, args: {fault: points_trailed}}
    expect:
      - id: supported
        row: 9
        discipline: operations
        text: {en: "The centre follows the work, and sends a works train in time if one is needed", zh: 中心掌握进度，需要时及时派出工程车}
  - action: {en: "With people and tools out, turn $spks off and switch off the lights", zh: 人员、工具撤清后复位 $spks，关闭照明}
    do:
      - {command: signalling.reset_spks}
      - {command: iscs.darken_tunnel}
    expect:
      - {use: spks-reported, with: {id: given-back, row: 10, alarm: spks_reset}}
      - id: dark
        row: 10
        text: {en: The tunnel lights go out, zh: 隧道照明熄灭}
        point: iscs.tunnel_lights_on
        becomes: false
        within: $plant_time
  - {use: tunnel-fans-stop, with: {row: 10}}
  - action: {en: Switch $section on and reopen it, zh: 对 $section 送电并开通}
    do:
      - {command: iscs.restore_traction_power}
      - {command: signalling.unblock_section}
    expect:
      - id: reopened
        row: 11
        text: {en: The line is live and no longer blocked, zh: 接触网带电，封锁解除}
        all:
          - {point: iscs.section_live, is: true}
          - {point: signalling.section_blocked, is: false}
        within: $high_voltage_time
      - id: reopen-order
        row: 11
        discipline: operations
        text: {en: "The power dispatcher reports back, and the stations get the order to reopen", zh: 电调回复已送电，车站收到开通命令}
  - action: {en: A driver takes the stranded train over in RM, zh: 司机以 RM 接管迫停列车}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: RM}}
    expect:
      - {id: manual, critical: true, text: {en: The train is in RM, zh: 列车处于 RM}, point: signalling.driving_mode, becomes: RM, within: $response_time}
  - action: {en: "As the gang's leader allows, drive it out", zh: 经抢修负责人同意后开出}
    do:
      - {command: signalling.release_remote_brake}
      - {command: vehicle.drive_on}
    expect:
      - id: train-in
        row: 12
        text: {en: It runs through to $platform, zh: 列车驶抵 $platform}
        point: signalling.stopped_at_platform
        becomes: true
        within: $slow_run_time
  - action: {en: Cancel the holds and the special working, zh: 取消扣车和临时交路}
    do:
      - {command: signalling.release_platform, of: origin}
      - {command: signalling.release_platform, of: opposite}
    expect:
      - id: normal
        row: 13
        discipline: operations
        text: {en: Trains run the whole line again, zh: 列车恢复全线运行}
