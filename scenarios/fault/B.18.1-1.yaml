id: B.18.1-1
family: fault
title: {en: Automatic hold after a train fault, zh: 列车故障自动扣车}
source: {standard: DBJ33-FAO, table: B.18.1-1}
note:
  en: The two bypasses of rows 13 to 18, and of rows 37 to 42, are tried one at a time, so that neither hides the other.
  zh: 第 13 至 18 行、第 37 至 42 行各有两种旁路，均分别测试，以免相互掩盖。
duration: 90 min
subjects: [train, platform, smoke_detector]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: main-air
    title: {en: Main air bypassed, zh: 总风旁路}
    steps:
      - use: hold-by-bypass
        prefix: air
        with: {switch: air_pressure_bypass, name: {en: main air pressure bypass, zh: 总风压力可用旁路}}
  - id: compressors
    title: {en: Both compressors failed, zh: 两台空压机故障}
    steps:
      - action: {en: "Between stations, fail both compressors", zh: 列车在区间时使两台空压机故障}
        do:
          - {command: vehicle.inject_unit_fault, args: {fault: compressor_fault, unit: 1}}
          - {command: vehicle.inject_unit_fault, args: {fault: compressor_fault, unit: 2}}
        expect:
          - id: compressors-set
            row: 7
            text: {en: The train shows both failed, zh: 车辆显示两台均故障}
            all:
              - {point: vehicle.unit_fault_present, args: {fault: compressor_fault, unit: 1}, is: true}
              - {point: vehicle.unit_fault_present, args: {fault: compressor_fault, unit: 2}, is: true}
            within: $response_time
          - {use: fault-holds-train, prefix: compressors, first_row: 7}
      - action: {en: Restore both compressors, zh: 恢复两台空压机}
        do:
          - {command: vehicle.clear_unit_fault, args: {fault: compressor_fault, unit: 1}}
          - {command: vehicle.clear_unit_fault, args: {fault: compressor_fault, unit: 2}}
        expect:
          - id: compressors-restored
            row: 10
            text: {en: The train shows both sound, zh: 车辆显示两台均正常}
            all:
              - {point: vehicle.unit_fault_present, args: {fault: compressor_fault, unit: 1}, is: false}
              - {point: vehicle.unit_fault_present, args: {fault: compressor_fault, unit: 2}, is: false}
            within: $response_time
          - {use: hold-ends, prefix: compressors, first_row: 7}
  - id: brake-bypass
    title: {en: Brake release bypassed, zh: 制动缓解旁路}
    steps:
      - use: hold-by-bypass
        prefix: air-brake
        first_row: 13
        with: {switch: air_brake_bypass, name: {en: air brake release bypass, zh: 气制动缓解旁路}}
  - id: parking-bypass
    title: {en: Parking brake release bypassed, zh: 停放缓解旁路}
    steps:
      - use: hold-by-bypass
        prefix: parking
        first_row: 13
        with: {switch: parking_brake_bypass, name: {en: parking brake release bypass, zh: 停放缓解旁路}}
  - id: doors
    title: {en: Door fault, zh: 车门故障}
    steps:
      - use: hold-by-fault
        prefix: doors
        first_row: 19
        with: {fault: door_system_fault, name: {en: door system, zh: 车门系统}}
  - id: obstacle-detection
    title: {en: Obstacle detection failed, zh: 障碍物检测故障}
    steps:
      - use: hold-by-fault
        prefix: obstacle
        first_row: 25
        with: {fault: obstacle_detection_fault, name: {en: obstacle detection, zh: 障碍物检测装置}}
  - id: creep
    title: {en: Creep mode, zh: 蠕动模式}
    steps:
      - action: {en: "Between stations, cut the network between TCMS and CC", zh: 列车在区间时断开 TCMS 与 CC 的网络}
        do: {command: vehicle.inject_fault, args: {fault: tcms_link_down}}
        expect:
          - id: creep-asks
            row: 31
            text: {en: The train asks to creep, zh: 列车申请蠕动}
            point: signalling.prompt
            args: {prompt: creep}
            becomes: true
            within: $stopping_time
      - action: {en: Grant creep mode, zh: 同意蠕动}
        do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
        expect:
          - id: creep-set
            row: 31
            text: {en: The train is in CAM, zh: 列车进入 CAM}
            point: signalling.driving_mode
            becomes: CAM
            within: $response_time
          - {use: fault-holds-train, prefix: creep, first_row: 31, with: {mode: CAM}}
      - action: {en: Restore the network and put the train back in FAM, zh: 恢复网络，将列车转回 FAM}
        do:
          - {command: vehicle.clear_fault, args: {fault: tcms_link_down}}
          - {command: signalling.select_mode, args: {mode: FAM}}
        expect:
          - id: creep-restored
            row: 34
            text: {en: The train is in FAM, zh: 列车回到 FAM}
            point: signalling.driving_mode
            becomes: FAM
            within: $response_time
      - action: {en: Give the train its departure time again, zh: 重新安排该车的发车时刻}
        do: {command: signalling.schedule_departure}
        expect:
          - {use: hold-ends, prefix: creep, first_row: 31}
  - id: door-status-bypass
    title: {en: Door status bypassed, zh: 车门状态旁路}
    steps:
      - use: hold-by-bypass
        prefix: door-status
        first_row: 37
        with: {switch: door_bypass, name: {en: door status bypass, zh: 车门状态旁路}}
  - id: door-enable-bypass
    title: {en: Door enable bypassed, zh: 车门使能旁路}
    steps:
      - use: hold-by-bypass
        prefix: door-enable
        first_row: 37
        with: {switch: door_enable_bypass, name: {en: door enable bypass, zh: 车门使能旁路}}
  - id: derailment-detection
    title: {en: Derailment detection failed, zh: 脱轨检测失效}
    steps:
      - use: hold-by-fault
        prefix: derailment
        first_row: 43
        with: {fault: derailment_detection_fault, name: {en: derailment detection, zh: 脱轨检测装置}}
  - id: fire
    title: {en: Fire alarm, zh: 火灾报警}
    steps:
      - action: {en: "Between stations, trigger smoke detector $smoke_detector", zh: 列车在区间时触发 $smoke_detector 号感烟}
        do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
        expect:
          - id: fire-set
            row: 49
            text: {en: The train shows the fire alarm, zh: 车辆显示火警}
            point: vehicle.smoke_detected
            args: {detector: $smoke_detector}
            becomes: true
            within: $response_time
          - {use: fault-holds-train, prefix: fire, first_row: 49}
      - action: {en: Reset the detector, zh: 复位该感烟}
        do: {command: vehicle.reset_smoke_detector, args: {detector: $smoke_detector}}
        expect:
          - id: fire-restored
            row: 52
            text: {en: The train no longer shows the alarm, zh: 车辆火警消除}
            point: vehicle.smoke_detected
            args: {detector: $smoke_detector}
            becomes: false
            within: $response_time
          - {use: hold-ends, prefix: fire, first_row: 49}
  - id: auxiliary-inverters
    title: {en: Three auxiliary inverters failed, zh: 三台辅助逆变器故障}
    steps:
      - use: hold-by-three-units
        prefix: inverters
        first_row: 55
        with: {fault: auxiliary_inverter_fault, name: {en: auxiliary inverters, zh: 辅助逆变器}}
  - id: chargers
    title: {en: Three battery chargers failed, zh: 三台充电机故障}
    steps:
      - use: hold-by-three-units
        prefix: chargers
        first_row: 61
        with: {fault: charger_fault, name: {en: battery chargers, zh: 充电机}}
