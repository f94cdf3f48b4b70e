# Disciplines follow table A.0.1 and scopes table A.0.2. An item's id is its number there.
# Every scenario is run at least once; an item without a scope needs no more than that.
checklist: joint-commissioning
title: {en: Joint commissioning, zh: 联动调试}
source: {standard: DBJ33-FAO, annex: A}
items:
  - id: 1
    title: {en: Waking a train, zh: 唤醒列车}
    disciplines: [signalling, vehicle]
    scenarios: [B.1.1, B.1.2, B.1.3, B.1.4, B.1.5, B.1.6]
    prefer: [B.1.3, B.1.4]
    scope:
      - every: train
      - every: zone
  - id: 2
    title: {en: Putting a train to sleep, zh: 使列车休眠}
    disciplines: [signalling, vehicle]
    scenarios: [B.2.1, B.2.2, B.2.3]
    prefer: [B.2.1, B.2.3]
    scope:
      - every: train
      - every: zone
  - id: 3
    title: {en: Out of and into the depot, zh: 出库与回库}
    disciplines: [signalling, vehicle]
    scenarios: [B.3.1, B.3.2]
    scope:
      - {every: zone, where: {area: depot}, each_scenario: true}
  - id: 4
    title: {en: Departure on time, zh: 按时发车}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.4.1]
    scope:
      - every: platform
  - id: 5
    title: {en: Doors at a stop, zh: 停站开关门}
    disciplines: [signalling, vehicle, telecom, psd]
    scenarios: [B.5.1]
    scope:
      - every: platform
  - id: 6
    title: {en: Turning back, zh: 无人折返}
    disciplines: [signalling, vehicle]
    note:
      en: Annex B has a table only for turning back beyond the platform. Turning back in the platform follows clause 5.3.2.
      zh: 附录 B 仅有站后折返的测试表；站前折返按 5.3.2 条验证。
    scenarios: [B.6.1, 5.3.2]
    scope:
      - {every: train, in: B.6.1}
      - every: train  # still holds on a line to which B.6.1 does not apply
      - {every: platform, where: {turnback: rear}, in: B.6.1}
      - {every: platform, where: {turnback: front}, in: 5.3.2}
  - id: 7
    title: {en: Clearing passengers, zh: 清空乘客}
    disciplines: [signalling, vehicle, telecom, psd]
    scenarios: [B.7.1-1, B.7.1-2]
    scope:
      - {every: platform, where: {turnback: rear}, in: B.7.1-1}
  - id: 8
    title: {en: Washing a train, zh: 无人洗车}
    disciplines: [signalling, vehicle, equipment]
    scenarios: [B.8.1, B.8.2, B.8.3]
    scope:
      - every: wash
  - id: 9
    title: {en: Moving between depot tracks, zh: 场段内换股道}
    disciplines: [signalling, vehicle]
    scenarios: [B.9.1]
    scope:
      - every: route
  - id: 10
    title: {en: First inspection run, zh: 首班巡道车}
    disciplines: [signalling, vehicle, telecom]
    scenarios: [B.10.1]
  - id: 11
    title: {en: Change of duty mode, zh: 工况切换}
    disciplines: [signalling, vehicle]
    scenarios: [B.11.1]
  - id: 12
    title: {en: Cleaning and maintenance, zh: 保洁与检修}
    disciplines: [signalling, vehicle]
    scenarios: [B.12.1]
  - id: 13
    title: {en: Switch-over between control centres, zh: 控制中心倒切}
    disciplines: [signalling, vehicle, iscs, telecom, psd]
    scenarios: [B.13.1]
  - id: 14
    title: {en: Paired isolation of doors, zh: 两门对应隔离}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.14.1-1, B.14.2-1]
    scope:
      - {every: platform, in: B.14.1-1}
      - {every: [door, platform.direction], same: train, in: B.14.2-1}
  - id: 15
    title: {en: Announcements from the centre, zh: 中心对列车广播}
    disciplines: [vehicle, iscs, telecom]
    scenarios: [B.15.1-1]
    scope:
      - every: train
  - id: 16
    title: {en: Passenger intercom, zh: 乘客呼叫中心}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.16.1-1]
    scope:
      - every: [train, intercom]
  - id: 17
    title: {en: Messages from the centre, zh: 中心向列车发文字}
    disciplines: [vehicle, iscs, telecom]
    scenarios: [B.17.1-1]
    scope:
      - every: train
  - id: 18
    title: {en: Hold after a train fault, zh: 故障后扣停}
    disciplines: [signalling, vehicle]
    scenarios: [B.18.1-1]
    scope:
      - every: train
  - id: 19
    title: {en: Driver's desk opened, zh: 司机台被打开}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.19.1-1]
    scope:
      - {every: [train, cab], optional: cab}
  - id: 20
    title: {en: Obstacle struck, zh: 碰到障碍物}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.20.1-1]
    scope:
      - {every: [train, cab], optional: cab}
  - id: 21
    title: {en: Stopping short or long, zh: 欠标与冲标}
    disciplines: [signalling, vehicle]
    scenarios: [B.21.1-1, B.21.1-2]
  - id: 22
    title: {en: Creep mode, zh: 蠕动行车}
    disciplines: [signalling, vehicle]
    scenarios: [B.22.1-1]
    scope:
      - {every: [train, cab], optional: cab}
  - id: 23
    title: {en: Staff protection switches, zh: 人员防护开关}
    disciplines: [signalling, vehicle]
    scenarios: [B.23.1-1, B.23.1-2]
    scope:
      - every: spks
  - id: 24
    title: {en: Warnings in the depot, zh: 库内动车广播}
    disciplines: [signalling, telecom]
    scenarios: [B.24.1-1, B.24.1-2]
    scope:
      - {every: depot, each_scenario: true, optional: depot}
  - id: 25
    title: {en: Train cameras at the centre, zh: 中心调看车载画面}
    disciplines: [vehicle, iscs, telecom]
    scenarios: [B.25.1-1]
    scope:
      - every: train
  - id: 26
    title: {en: Remote control of a train, zh: 中心遥控列车}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.26.1-1, B.26.1-3, B.26.1-5, B.26.1-7, B.26.1-9, B.26.1-11, B.26.1-13, B.26.1-15]
    scope:
      - {every: train, each_scenario: true}
  - id: 27
    title: {en: Boarding lamp, zh: 允许上车指示灯}
    disciplines: [signalling, vehicle]
    scenarios: [B.27.1-1]
    scope:
      - {every: [train, cab], optional: cab}
  - id: 28
    title: {en: Door buttons on the platform, zh: 站台开关门按钮}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.28.1-1]
    scope:
      - every: platform
  - id: 29
    title: {en: Door release handle, zh: 解锁手柄被拉下}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.29.1-1, B.29.1-2]
    prefer: [B.29.1-2]
    scope:
      - every: [train, door]
  - id: 30
    title: {en: Unplanned stop between stations, zh: 区间临停}
    disciplines: [signalling, vehicle]
    scenarios: [B.30.1]
  - id: 31
    title: {en: Obstacle in a train door, zh: 车门遇障碍物}
    disciplines: [signalling, vehicle, iscs, telecom, psd]
    scenarios: [B.31.1-1]
    scope:
      - every: [train, door]
      - {every: platform, sample: 2}
  - id: 32
    title: {en: Fire on a train, zh: 车上起火}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.32.1-1, B.32.1-2]
    scope:
      - every: [train, smoke_detector]
  - id: 33
    title: {en: Remote restricted mode, zh: 遥控低速行车}
    disciplines: [signalling, vehicle]
    scenarios: [B.33.1-1]
    scope:
      - {every: [train, cab], optional: cab}
  - id: 34
    title: {en: Platform end doors, zh: 站台端门}
    disciplines: [iscs, telecom, psd]
    scenarios: [B.34.1-1]
    scope:
      - every: platform
  - id: 35
    title: {en: Civil defence gates, zh: 人防门失去表示}
    disciplines: [iscs, telecom]
    scenarios: [B.35.1-1]
    scope:
      - every: civil_gate
  - id: 36
    title: {en: Flood gates, zh: 防淹门失去表示}
    disciplines: [signalling, iscs, telecom]
    scenarios: [B.36.1-1]
    scope:
      - every: flood_gate
  - id: 37
    title: {en: Train status at the centre, zh: 中心查看列车状态}
    disciplines: [signalling, vehicle]
    scenarios: [B.37.1-1]
  - id: 38
    title: {en: Permission to run driverless, zh: 允许无人运行}
    disciplines: [signalling, vehicle]
    scenarios: [B.38.1-1]
    scope:
      - every: train
  - id: 39
    title: {en: Fire in a tunnel, zh: 隧道起火}
    disciplines: [signalling, vehicle, iscs]
    scenarios: [B.39.1]
    scope:
      - {every: section, sample: 2, where: {use: running}}
  - id: 40
    title: {en: Staff boarding a train, zh: 工作人员上车}
    disciplines: [signalling, vehicle]
    scenarios: [B.40.1]
  - id: 41
    title: {en: Object in the gap, zh: 间隙内有异物}
    disciplines: [signalling, psd]
    scenarios: [B.41.1-1]
    scope:
      - every: platform
  - id: 42
    title: {en: Water in a tunnel, zh: 隧道进水}
    disciplines: [iscs]
    scenarios: [B.42.1-1]
    scope:
      - {every: section, sample: 2, where: {use: running}}
  - id: 43
    title: {en: Health of key equipment, zh: 重要设备的状态}
    disciplines: [signalling, iscs, telecom, psd]
    note:
      en: The overhead line's indication is tried on one track only.
      zh: 接触网带电状态仅在一条股道上验证。
    scenarios: [B.43.1, 5.6.9-station, 5.6.9-depot]
    prefer: [5.6.9-station]
    scope:
      - {every: platform.station, in: [B.43.1, 5.6.9-station]}
      - {every: platform, where: {direction: up}, in: [B.43.1, 5.6.9-station]}  # if the site names no stations
      - {every: depot, in: 5.6.9-depot}
log_columns:
  train_km:
    heading: {en: Train-km, zh: 列车公里}
    also: [列公里, 运营里程, 运行里程, 走行公里, mileage, distance]
    distance: true
  fam_exits:
    heading: {en: Exits from FAM, zh: 退出全自动次数}
    also: [FAM exits, 退出全自动运行模式次数, 退出FAM次数]
  wake_ups: {heading: {en: Wake-ups tried, zh: 唤醒次数}, also: [wake-up attempts, 唤醒总次数]}
  wake_ups_ok: {heading: {en: Wake-ups that succeeded, zh: 唤醒成功次数}, also: [唤醒自检成功次数], part_of: wake_ups}
  sleeps: {heading: {en: Sleeps tried, zh: 休眠次数}, also: [sleep attempts, 休眠总次数]}
  sleeps_ok: {heading: {en: Sleeps that succeeded, zh: 休眠成功次数}, part_of: sleeps}
  trips_planned: {heading: {en: Trips planned, zh: 计划开行列次}, also: [planned trips, 计划列次]}
  trips_run: {heading: {en: Planned trips run, zh: 兑现列次}, also: [实际开行列次], part_of: trips_planned}
  delays: {heading: {en: Delays of 5 min or more, zh: 5分钟及以上延误次数}, also: [延误次数]}
  withdrawals: {heading: {en: Trains withdrawn by a fault, zh: 故障退出正线次数}, also: [退出正线次数, 退出正线运营次数]}
  vehicle_faults: {heading: {en: Vehicle faults, zh: 车辆故障次数}, also: [车辆系统故障次数]}
  signalling_faults: {heading: {en: Signalling faults, zh: 信号故障次数}, also: [信号系统故障次数]}
  psd_operations: {heading: {en: Platform door operations, zh: 站台门动作次数}, also: [站台门开关次数]}
  psd_faults: {heading: {en: Platform door faults, zh: 站台门故障次数}}
indicators:
  - id: fam_exit_rate
    title: {en: Exits from FAM, zh: 退出全自动率}
    source: DBJ33-FAO 6.2.8
    log: {count: fam_exits, of: train_km, days: 30, per: 10000, unit: &per-km {en: "per 10,000 train-km", zh: 次/万列公里}}
    at_most: 1.5
  - id: wake_up_rate
    title: {en: Wake-ups that succeed, zh: 唤醒成功率}
    source: DBJ33-FAO 6.2.8
    log: {count: wake_ups_ok, of: wake_ups, days: 30}
    at_least: 95 %
  - id: sleep_rate
    title: {en: Sleeps that succeed, zh: 休眠成功率}
    source: DBJ33-FAO 6.2.8
    log: {count: sleeps_ok, of: sleeps, days: 30}
    at_least: 95 %
  - id: timetable_rate
    title: {en: Planned trips run, zh: 运行图兑现率}
    source: DBJ33-FAO 6.2.8
    log: {count: trips_run, of: trips_planned, days: 30}
    at_least: 99 %
  - id: service_reliability
    title: {en: Running between delays, zh: 服务可靠率}
    source: DBJ33-FAO 6.2.8
    log:
      count: delays
      of: train_km
      days: 30
      per: 10000
      inverse: true
      unit: {en: "× 10,000 train-km per delay", zh: 万列公里/次}
    at_least: 6
  - id: withdrawal_rate
    title: {en: Trains withdrawn by a fault, zh: 故障退出正线率}
    source: DBJ33-FAO 6.2.8
    log: {count: withdrawals, of: train_km, days: 30, per: 10000, unit: *per-km}
    at_most: 0.3
  - id: vehicle_fault_rate
    title: {en: Vehicle faults, zh: 车辆故障率}
    source: DBJ33-FAO 6.2.8
    log: {count: vehicle_faults, of: train_km, days: 30, per: 10000, unit: *per-km}
    below: 1
  - id: signalling_fault_rate
    title: {en: Signalling faults, zh: 信号故障率}
    source: DBJ33-FAO 6.2.8
    log: {count: signalling_faults, of: train_km, days: 30, per: 10000, unit: *per-km}
    at_most: 1
  - id: psd_fault_rate
    title: {en: Platform door faults, zh: 站台门故障率}
    source: DBJ33-FAO 6.2.8
    log: {count: psd_faults, of: psd_operations, days: 30, per: 10000, unit: {en: "per 10,000 operations", zh: 次/万次}}
    at_most: 0.6
  - id: fam_exit_rate_in_service
    title: {en: Exits from FAM in service, zh: 运营期间退出全自动率}
    source: DBJ33-FAO 6.3.3
    log: {count: fam_exits, of: train_km, days: 30, per: 10000, unit: *per-km}
    at_most: 1.5
  - id: wake_up_rate_in_tests
    title: {en: Wake-ups that succeed in tests, zh: 测试中的唤醒成功率}
    source: DBJ33-FAO 6.3.3
    successes: wake_up
    at_least: $wake_up_success_rate
  - id: sleep_rate_in_tests
    title: {en: Sleeps that succeed in tests, zh: 测试中的休眠成功率}
    source: DBJ33-FAO 6.3.3
    successes: sleep
    at_least: $sleep_success_rate
