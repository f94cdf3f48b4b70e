id: B.26.1-4
family: routine
title: {en: "Remote fault reset, each train", zh: 远程故障复位（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-4}
duration: 8 min
routine:
  columns:
    - {en: Four faults on the HMI, zh: HMI 报四项故障}
    - {en: Four faults on the ATS, zh: ATS 报四项故障}
    - {en: Train receives the reset, zh: 车辆收到复位指令}
    - {en: "Fire detection reset: ATS", zh: 火灾故障复位：ATS}
    - {en: "Fire detection reset: HMI", zh: 火灾故障复位：HMI}
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.fire_detection_ok, is: true}
steps:
  - action:
      en: Fail a traction inverter, an auxiliary inverter, a charger and the fire detection
      zh: 模拟牵引逆变器、辅助逆变器、充电机各一台及火灾报警系统故障
    do:
      - {command: vehicle.inject_unit_fault, args: &traction {fault: traction_inverter_fault, unit: 1}}
      - {command: vehicle.inject_unit_fault, args: &auxiliary {fault: auxiliary_inverter_fault, unit: 1}}
      - {command: vehicle.inject_unit_fault, args: &charger {fault: charger_fault, unit: 1}}
      - {command: vehicle.inject_fault, args: &fire {fault: fire_detection_fault}}
    expect:
      - id: on-train
        row: 1
        text: {en: The vehicle's display shows all four faults, zh: 车辆屏显示这四项故障}
        all:
          - {point: vehicle.unit_fault_present, args: *traction, is: true}
          - {point: vehicle.unit_fault_present, args: *auxiliary, is: true}
          - {point: vehicle.unit_fault_present, args: *charger, is: true}
          - {point: vehicle.fault_present, args: *fire, is: true}
        within: $alarm_time
      - id: on-ats
        row: 2
        text: {en: The ATS reports all four faults, zh: ATS 报出这四项故障}
        all:
          - {point: signalling.train_alarm, args: {alarm: traction_inverter_fault}, is: true}
          - {point: signalling.train_alarm, args: {alarm: auxiliary_inverter_fault}, is: true}
          - {point: signalling.train_alarm, args: {alarm: charger_fault}, is: true}
          - {point: signalling.train_alarm, args: {alarm: fire_detection_fault}, is: true}
        within: $alarm_time
  - action: {en: Reset traction and auxiliaries from the ATS, zh: 在 ATS 上复位牵引及辅助系统}
    do: {command: signalling.reset_faults, args: {system: traction_auxiliary}}
    expect:
      - id: received
        row: 3
        text: {en: The train receives the reset, zh: 车辆收到复位指令}
        point: vehicle.reset_received
        args: {system: traction_auxiliary}
        becomes: true
        within: $response_time
  - action: {en: Reset the fire detection from the ATS, zh: 在 ATS 上复位火灾报警系统}
    do: {command: signalling.reset_faults, args: {system: fire_detection}}
    expect:
      - use: ats-train-alarm
        with:
          {id: ats-clear, row: 4, alarm: fire_detection_fault, shown: false, within: $restart_time,
           text: {en: The fire detection's fault leaves the ATS, zh: ATS 上火灾报警系统故障消除}}
      - id: works
        row: 5
        text: {en: The vehicle's display shows the fire detection working, zh: 车辆屏显示火灾报警系统正常}
        point: vehicle.fire_detection_ok
        becomes: true
        within: $restart_time
  - action: {en: Take all four simulated faults away, zh: 撤除全部四项模拟故障}
    do:
      - {command: vehicle.clear_unit_fault, args: *traction}
      - {command: vehicle.clear_unit_fault, args: *auxiliary}
      - {command: vehicle.clear_unit_fault, args: *charger}
      - {command: vehicle.clear_fault, args: *fire}
