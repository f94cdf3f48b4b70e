# Disciplines follow table A.0.1 and scopes table A.0.2. An item's id is its number there.
# Every scenario is run at least once; an item without a scope needs no more than that.
# A routine is the traversal table that meets a rule where the full table has not been run.
checklist: joint-commissioning
title: {en: Joint commissioning, zh: 联动调试}
source: {standard: DBJ33-FAO, annex: A}
items:
  - id: 1
    title: {en: Train wake-up, zh: 列车唤醒}
    disciplines: [signalling, vehicle]
    scenarios: [B.1.1, B.1.2, B.1.3, B.1.4, B.1.5, B.1.6]
    prefer: [B.1.3, B.1.4, B.1.8]
    scope:
      - {every: train, routine: B.1.7}
      - {every: zone, routine: [B.1.8, B.1.7]}
  - id: 2
    title: {en: Automatic train sleep, zh: 列车自动休眠}
    disciplines: [signalling, vehicle]
    scenarios: [B.2.1, B.2.2, B.2.3]
    prefer: [B.2.1, B.2.3, B.2.5]
    scope:
      - {every: train, routine: B.2.4}
      - {every: zone, routine: [B.2.5, B.2.4]}
  - id: 3
    title: {en: Automatic depot exit and entry, zh: 列车自动出入库}
    disciplines: [signalling, vehicle]
    scenarios: [B.3.1, B.3.2]
    scope:
      - {every: zone, where: {area: depot}, each_scenario: true, routine: {B.3.1: B.3.3, B.3.2: B.3.4}}
  - id: 4
    title: {en: Automatic departure, zh: 列车自动发车}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.4.1]
    scope:
      - {every: platform, routine: B.4.2}
  - id: 5
    title: {en: Automatic door opening and closing, zh: 列车自动开关门}
    disciplines: [signalling, vehicle, telecom, psd]
    scenarios: [B.5.1]
    scope:
      - {every: platform, routine: B.5.2}
  - id: 6
    title: {en: Automatic turn-back, zh: 列车自动折返}
    disciplines: [signalling, vehicle]
    note:
      en: Annex B has a table only for turning back beyond the platform. Turning back in the platform follows clause 5.3.2.
      zh: 附录 B 仅有站后折返的测试表；站前折返按 5.3.2 条验证。
    scenarios: [B.6.1, 5.3.2]
    scope:
      - {every: train, in: B.6.1, routine: [B.6.2-1, B.6.2-2, B.6.2-3], each_routine: true}
      - {every: train, routine: {B.6.1: B.6.2-3}}  # still holds on a line to which B.6.1 does not apply
      - {every: platform, where: {turnback: rear}, in: B.6.1, routine: [B.6.2-1, B.6.2-2, B.6.2-3], each_routine: true}
      - {every: platform, where: {turnback: front}, in: 5.3.2}
  - id: 7
    title: {en: Automatic passenger clearance at a platform, zh: 站台自动清客}
    disciplines: [signalling, vehicle, telecom, psd]
    scenarios: [B.7.1-1, B.7.1-2]
    scope:
      - {every: platform, where: {turnback: rear}, in: B.7.1-1}
  - id: 8
    title: {en: Automatic train wash, zh: 列车自动洗车}
    disciplines: [signalling, vehicle, equipment]
    scenarios: [B.8.1, B.8.2, B.8.3]
    scope:
      - every: wash
  - id: 9
    title: {en: Automatic shunting in the depot, zh: 场内自动转线}
    disciplines: [signalling, vehicle]
    scenarios: [B.9.1]
    prefer: [B.9.3]
    scope:
      - {every: route, routine: [B.9.2, B.9.3]}
  - id: 10
    title: {en: Track inspection run, zh: 轨道车运行}
    disciplines: [signalling, vehicle, telecom]
    scenarios: [B.10.1]
  - id: 11
    title: {en: Automatic change of duty mode, zh: 列车工况自动转换}
    disciplines: [signalling, vehicle]
    scenarios: [B.11.1]
  - id: 12
    title: {en: Train cleaning and maintenance, zh: 列车清扫/检修}
    disciplines: [signalling, vehicle]
    scenarios: [B.12.1]
  - id: 13
    title: {en: Switch-over between main and backup control centres, zh: 主备控制中心切换}
    disciplines: [signalling, vehicle, iscs, telecom, psd]
    scenarios: [B.13.1]
  - id: 14
    title: {en: Paired isolation of train and platform doors, zh: 车门/站台门对位隔离}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.14.1-1, B.14.2-1]
    scope:
      - {every: platform, in: B.14.1-1, routine: B.14.1-3}
      - {every: [door, platform.direction], same: train, in: B.14.2-1, routine: B.14.2-3}
  - id: 15
    title: {en: Remote train announcements, zh: 远程列车广播}
    disciplines: [vehicle, iscs, telecom]
    scenarios: [B.15.1-1]
    scope:
      - {every: train, routine: B.15.1-2}
  - id: 16
    title: {en: Passenger emergency intercom, zh: 远程乘客紧急对讲联动}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.16.1-1]
    scope:
      - {every: [train, intercom], routine: B.16.1-3}
  - id: 17
    title: {en: Remote passenger information, zh: 远程乘客信息发布}
    disciplines: [vehicle, iscs, telecom]
    scenarios: [B.17.1-1]
    scope:
      - {every: train, routine: B.17.1-2}
  - id: 18
    title: {en: Automatic hold after a train fault, zh: 列车故障自动扣车}
    disciplines: [signalling, vehicle]
    scenarios: [B.18.1-1]
    scope:
      - {every: train, routine: B.18.1-2}
  - id: 19
    title: {en: Driver's desk cover opened, zh: 司机操作台盖板打开}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.19.1-1]
    scope:
      - {every: [train, cab], optional: cab, routine: B.19.1-2}
  - id: 20
    title: {en: Obstacle detection, zh: 列车障碍物检测}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.20.1-1]
    scope:
      - {every: [train, cab], optional: cab, routine: B.20.1-2}
  - id: 21
    title: {en: Automatic stopping correction at a platform, zh: 列车站台自动对位调整}
    disciplines: [signalling, vehicle]
    scenarios: [B.21.1-1, B.21.1-2]
  - id: 22
    title: {en: Creep mode, zh: 列车蠕动模式}
    disciplines: [signalling, vehicle]
    scenarios: [B.22.1-1]
    scope:
      - {every: [train, cab], optional: cab, routine: B.22.1-2}
  - id: 23
    title: {en: Staff protection key switch (SPKS), zh: SPKS 防护}
    disciplines: [signalling, vehicle]
    scenarios: [B.23.1-1, B.23.1-2]
    scope:
      - {every: spks, routine: {B.23.1-1: B.23.1-3, B.23.1-2: B.23.1-4}}
  - id: 24
    title: {en: Automatic depot announcements, zh: 车场自动广播}
    disciplines: [signalling, telecom]
    scenarios: [B.24.1-1, B.24.1-2]
    scope:
      - {every: depot, each_scenario: true, optional: depot}
  - id: 25
    title: {en: Remote viewing of on-board CCTV, zh: 远程调用车载视频图像}
    disciplines: [vehicle, iscs, telecom]
    scenarios: [B.25.1-1]
    scope:
      - {every: train, routine: B.25.1-3}
  - id: 26
    title: {en: Remote train control, zh: 列车远程控制}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.26.1-1, B.26.1-3, B.26.1-5, B.26.1-7, B.26.1-9, B.26.1-11, B.26.1-13, B.26.1-15]
    scope:
      - every: train
        each_scenario: true
        routine:
          B.26.1-1: B.26.1-2
          B.26.1-3: B.26.1-4
          B.26.1-5: B.26.1-6
          B.26.1-7: B.26.1-8
          B.26.1-9: B.26.1-10
          B.26.1-11: B.26.1-12
          B.26.1-13: B.26.1-14
          B.26.1-15: B.26.1-16
  - id: 27
    title: {en: Boarding indicator, zh: 列车登乘指示}
    disciplines: [signalling, vehicle]
    scenarios: [B.27.1-1]
    scope:
      - {every: [train, cab], optional: cab, routine: B.27.1-2}
  - id: 28
    title: {en: Reopening and reclosing doors from the platform, zh: 站台再开门/关门}
    disciplines: [signalling, vehicle, psd]
    scenarios: [B.28.1-1]
    scope:
      - {every: platform, routine: B.28.1-2}
  - id: 29
    title: {en: Emergency door release, zh: 车门紧急解锁联动}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.29.1-1, B.29.1-2]
    prefer: [B.29.1-2]
    scope:
      - {every: [train, door], routine: B.29.1-4}
  - id: 30
    title: {en: Unplanned stop between stations, zh: 临时停车联动}
    disciplines: [signalling, vehicle]
    scenarios: [B.30.1]
  - id: 31
    title: {en: Door obstruction detection, zh: 车门防夹联动}
    disciplines: [signalling, vehicle, iscs, telecom, psd]
    scenarios: [B.31.1-1]
    scope:
      - {every: [train, door], routine: B.31.1-3}
      - {every: platform, sample: 2, routine: B.31.1-3}
  - id: 32
    title: {en: Fire on a train, zh: 列车火灾联动}
    disciplines: [signalling, vehicle, iscs, telecom]
    scenarios: [B.32.1-1, B.32.1-2]
    scope:
      - {every: [train, smoke_detector], routine: B.32.1-4}
  - id: 33
    title: {en: Remote restricted mode, zh: 远程限速运行模式}
    disciplines: [signalling, vehicle]
    scenarios: [B.33.1-1]
    scope:
      - {every: [train, cab], optional: cab, routine: B.33.1-2}
  - id: 34
    title: {en: Platform end door monitoring, zh: 端门监控及联动}
    disciplines: [iscs, telecom, psd]
    scenarios: [B.34.1-1]
    scope:
      - {every: platform, routine: B.34.1-2}
  - id: 35
    title: {en: Loss of civil defence gate status, zh: 人防门状态丢失联动}
    disciplines: [iscs, telecom]
    scenarios: [B.35.1-1]
    scope:
      - {every: civil_gate, routine: B.35.1-2}
  - id: 36
    title: {en: Flood gate monitoring, zh: 防淹门监控及联动}
    disciplines: [signalling, iscs, telecom]
    scenarios: [B.36.1-1]
    scope:
      - {every: flood_gate, routine: B.36.1-2}
  - id: 37
    title: {en: Remote train monitoring, zh: 列车远程监测}
    disciplines: [signalling, vehicle]
    scenarios: [B.37.1-1, B.37.1-2]  # the second has many signals that the first lacks, so neither proves the other
    scope:
      - {every: train, sample: 1, in: B.37.1-2}
  - id: 38
    title: {en: Authority for fully automatic operation, zh: 全自动运行授权}
    disciplines: [signalling, vehicle]
    scenarios: [B.38.1-1]
    scope:
      - {every: train, routine: B.38.1-2}
  - id: 39
    title: {en: Fire in a tunnel, zh: 区间火灾联动}
    disciplines: [signalling, vehicle, iscs]
    scenarios: [B.39.1]
    scope:
      - {every: section, sample: 2, where: {use: running}}
  - id: 40
    title: {en: Staff boarding, zh: 列车登乘}
    disciplines: [signalling, vehicle]
    scenarios: [B.40.1]
  - id: 41
    title: {en: Gap detection between platform and train doors, zh: 站台门/车门间隙检测}
    disciplines: [signalling, psd]
    scenarios: [B.41.1-1]
    scope:
      - {every: platform, routine: B.41.1-2}
  - id: 42
    title: {en: Tunnel water level monitoring, zh: 区间积水监控}
    disciplines: [iscs]
    scenarios: [B.42.1-1]
    scope:
      - {every: section, sample: 2, where: {use: running}, routine: B.42.1-2}
  - id: 43
    title: {en: Key equipment status monitoring, zh: 关键设备状态监视}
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
