id: B.18.1-2
family: routine
title: {en: Hold after a fault on each train, zh: 列车故障自动扣车（逐列车）}
source: {standard: DBJ33-FAO, table: B.18.1-2}
note:
  en: >-
    Each cause has two columns. Where the table names two bypasses together, each is tried alone, so that one cannot
    hide the other. The train may be held at any platform.
  zh: 每种故障占两列。原表并列的两种旁路分别测试，以免相互掩盖。列车可在任一站台扣停。
duration: 60 min
subjects: [train, smoke_detector]
routine:
  columns:
    - {en: "Main air bypass, held", zh: 总风旁路：扣车}
    - {en: "Main air bypass, leaves once restored", zh: 总风旁路：恢复后发车}
    - {en: "Two compressors, held", zh: 两台空压机故障：扣车}
    - {en: "Two compressors, leaves once restored", zh: 两台空压机故障：恢复后发车}
    - {en: "Brake bypasses, held", zh: 制动缓解旁路：扣车}
    - {en: "Brake bypasses, leaves once restored", zh: 制动缓解旁路：恢复后发车}
    - {en: "Door fault, held", zh: 车门故障：扣车}
    - {en: "Door fault, leaves once restored", zh: 车门故障：恢复后发车}
    - {en: "Obstacle detection, held", zh: 障碍物检测故障：扣车}
    - {en: "Obstacle detection, leaves once restored", zh: 障碍物检测故障：恢复后发车}
    - {en: "Creep mode, held", zh: 蠕动模式：扣车}
    - {en: "Creep mode, leaves once restored", zh: 蠕动模式：恢复后发车}
    - {en: "Door bypasses, held", zh: 车门旁路：扣车}
    - {en: "Door bypasses, leaves once restored", zh: 车门旁路：恢复后发车}
    - {en: "Derailment detection, held", zh: 脱轨检测失效：扣车}
    - {en: "Derailment detection, leaves once restored", zh: 脱轨检测失效：恢复后发车}
    - {en: "Fire alarm, held", zh: 火灾报警：扣车}
    - {en: "Fire alarm, leaves once restored", zh: 火灾报警：恢复后发车}
    - {en: "Three auxiliary inverters, held", zh: 三台辅助逆变器故障：扣车}
    - {en: "Three auxiliary inverters, leaves once restored", zh: 三台辅助逆变器故障：恢复后发车}
    - {en: "Three chargers, held", zh: 三台充电机故障：扣车}
    - {en: "Three chargers, leaves once restored", zh: 三台充电机故障：恢复后发车}
steps:
  - use: held-until-restored
    prefix: air
    first_row: 1
    independent: true
    with:
      cause: {en: turn on the main air pressure bypass, zh: 投入总风压力可用旁路}
      cure: {en: Turn off the main air pressure bypass, zh: 撤除总风压力可用旁路}
      args: {switch: air_pressure_bypass}
  - use: held-until-two-restored
    prefix: compressors
    first_row: 3
    independent: true
    with:
      fault: compressor_fault
      name: {en: compressors, zh: 空压机}
  - use: held-until-restored
    prefix: air-brake
    first_row: 5
    independent: true
    with:
      cause: {en: turn on the air brake release bypass, zh: 投入气制动缓解旁路}
      cure: {en: Turn off the air brake release bypass, zh: 撤除气制动缓解旁路}
      args: {switch: air_brake_bypass}
  - use: held-until-restored
    prefix: parking
    first_row: 5
    independent: true
    with:
      cause: {en: turn on the parking brake release bypass, zh: 投入停放缓解旁路}
      cure: {en: Turn off the parking brake release bypass, zh: 撤除停放缓解旁路}
      args: {switch: parking_brake_bypass}
  - use: held-until-restored
    prefix: doors
    first_row: 7
    independent: true
    with:
      cause: {en: make the door system fail, zh: 模拟车门系统故障}
      cure: {en: Restore the door system, zh: 恢复车门系统}
      apply: vehicle.inject_fault
      remove: vehicle.clear_fault
      args: {fault: door_system_fault}
  - use: held-until-restored
    prefix: obstacle
    first_row: 9
    independent: true
    with:
      cause: {en: make the obstacle detector fail, zh: 模拟障碍物检测装置故障}
      cure: {en: Restore the obstacle detector, zh: 恢复障碍物检测装置}
      apply: vehicle.inject_fault
      remove: vehicle.clear_fault
      args: {fault: obstacle_detection_fault}
  - {use: held-after-creeping, prefix: creep, first_row: 11, independent: true}
  - use: held-until-restored
    prefix: door-status
    first_row: 13
    independent: true
    with:
      cause: {en: turn on the door status bypass, zh: 投入车门状态旁路}
      cure: {en: Turn off the door status bypass, zh: 撤除车门状态旁路}
      args: {switch: door_bypass}
  - use: held-until-restored
    prefix: door-enable
    first_row: 13
    independent: true
    with:
      cause: {en: turn on the door enable bypass, zh: 投入车门使能旁路}
      cure: {en: Turn off the door enable bypass, zh: 撤除车门使能旁路}
      args: {switch: door_enable_bypass}
  - use: held-until-restored
    prefix: derailment
    first_row: 15
    independent: true
    with:
      cause: {en: make the derailment detector fail, zh: 模拟脱轨检测装置故障}
      cure: {en: Restore the derailment detector, zh: 恢复脱轨检测装置}
      apply: vehicle.inject_fault
      remove: vehicle.clear_fault
      args: {fault: derailment_detection_fault}
  - use: held-until-restored
    prefix: fire
    first_row: 17
    independent: true
    with:
      cause: {en: trigger smoke detector $smoke_detector, zh: 触发 $smoke_detector 号烟感}
      cure: {en: Reset the smoke detector, zh: 复位该烟感}
      apply: vehicle.trigger_smoke_detector
      remove: vehicle.reset_smoke_detector
      args: {detector: $smoke_detector}
  - use: held-until-three-restored
    prefix: inverters
    first_row: 19
    independent: true
    with:
      fault: auxiliary_inverter_fault
      name: {en: auxiliary inverters, zh: 辅助逆变器}
  - use: held-until-three-restored
    prefix: chargers
    first_row: 21
    independent: true
    with:
      fault: charger_fault
      name: {en: chargers, zh: 充电机}
