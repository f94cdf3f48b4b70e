id: B.37.1-1
family: fault
title: {en: Remote monitoring of a train, zh: 列车远程监测}
source: {standard: DBJ33-FAO, table: B.37.1-1}
note:
  en: >-
    Rows 19 to 22 say more and fewer than two bogies; as in D.34.1, two and one are cut out.
    The speed restriction of row 11 is caused by a failed derailment detection.
  zh: 第 19 至 22 行的“2 个以上”“2 个以下”按 D.34.1 取 2 个和 1 个。第 11 行的限速以脱轨检测失效引起。
duration: 4 h
subjects: [train, platform, door, cab, smoke_detector]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, at_most: 0 km/h}
sections:
  - id: faults
    title: {en: Equipment faults, zh: 设备故障}
    steps:
      - action: {en: Make the line voltage abnormal, zh: 模拟网压异常}
        do: {command: vehicle.inject_fault, args: {fault: line_voltage_abnormal}}
        expect:
          - use: ats-train-alarm
            with:
              {id: voltage-shown, row: 1, alarm: line_voltage_abnormal,
               text: {en: The ATS reports it, zh: ATS 报网压异常}}
          - id: voltage-value
            row: 1
            text: {en: The ATS shows the abnormal value, zh: ATS 显示异常的网压值}
            any:
              - {point: signalling.line_voltage, below: $lowest_line_voltage}
              - {point: signalling.line_voltage, above: $highest_line_voltage}
            within: $alarm_time
      - action: {en: Put it right, zh: 恢复正常}
        do: {command: vehicle.clear_fault, args: {fault: line_voltage_abnormal}}
        expect:
          - use: ats-train-alarm
            with:
              {id: voltage-gone, row: 2, alarm: line_voltage_abnormal, shown: false,
               text: {en: The report goes, zh: 报警消除}}
      - for_each:
          - {row: 3, fault: pantograph_fault, name: {en: serious pantograph fault, zh: 受电弓严重故障}}
          - {row: 5, fault: low_air_pressure, name: {en: low main air, zh: 总风压力低}}
          - {row: 7, fault: compressor_fault, name: {en: compressor fault, zh: 空压机故障}}
          - {row: 9, fault: forced_brake_release, name: {en: brakes forced off, zh: 强迫缓解}}
          - {row: 23, fault: door_system_fault, name: {en: door fault, zh: 车门故障}}
          - {row: 29, fault: charger_fault, name: {en: charger fault, zh: 充电机故障}}
          - {row: 39, fault: battery_low, name: {en: low battery, zh: 蓄电池欠压}}
          - {row: 41, fault: parking_brake_stuck, name: {en: parking brake stuck on, zh: 停放制动不缓解}}
          - {row: 43, fault: obstacle_detection_fault, name: {en: obstacle detection fault, zh: 障碍物检测故障}}
          - {row: 45, fault: lighting_fault, name: {en: lighting fault, zh: 照明故障}}
          - {row: 47, fault: derailment_detection_fault, name: {en: derailment detection fault, zh: 脱轨检测失效}}
          - {row: 49, fault: traction_fault, name: {en: traction fault, zh: 牵引故障}}
          - {row: 55, fault: intercom_fault, name: {en: intercom fault, zh: 紧急对讲故障}}
          - {row: 57, fault: saloon_pis_fault, name: {en: PACU fault, zh: 客室主机故障}}
          - {row: 59, fault: cab_pis_fault, name: {en: ACSU fault, zh: 司机室主机故障}}
          - {row: 61, fault: running_gear_fault, name: {en: hot or vibrating running gear, zh: 走行部温振异常}}
          - {row: 64, fault: brake_major_fault, name: {en: brake fault, zh: 制动故障}}
        steps:
          - use: monitored
            prefix: $item.fault
            first_row: $item.row
            with: {alarm: $item.fault, name: $item.name, args: {fault: $item.fault}}
      - use: monitored
        prefix: restriction
        first_row: 11
        with:
          {alarm: speed_restricted, name: {en: speed restriction, zh: 列车限速},
           args: {fault: derailment_detection_fault}}
      - use: monitored
        prefix: auxiliary
        first_row: 51
        with:
          {set: vehicle.inject_unit_fault, reset: vehicle.clear_unit_fault,
           args: {fault: auxiliary_inverter_fault, unit: 1},
           alarm: auxiliary_inverter_fault, name: {en: auxiliary system fault, zh: 辅助系统故障}}
  - id: switches
    title: {en: Bypasses and cut-outs, zh: 旁路与切除}
    steps:
      - for_each:
          - {row: 13, switch: air_brake_bypass, name: {en: air brake release bypass, zh: 气制动缓解旁路}}
          - {row: 13, switch: parking_brake_bypass, name: {en: parking brake release bypass, zh: 停放缓解旁路}}
          - {row: 15, switch: door_enable_bypass, name: {en: door enable bypass, zh: 车门使能旁路}}
          - {row: 17, switch: door_bypass, name: {en: door status bypass, zh: 车门状态旁路}}
        independent: true
        steps:
          - use: monitored
            prefix: $item.switch
            first_row: $item.row
            with:
              {set: vehicle.turn_on, reset: vehicle.turn_off, args: {switch: $item.switch}, alarm: $item.switch,
               name: $item.name}
      - use: monitored
        prefix: one-bogie
        first_row: 21
        with:
          {set: vehicle.inject_unit_fault, reset: vehicle.clear_unit_fault, args: {fault: bogie_cut_out, unit: 1},
           alarm: brake_rate_reduced, name: {en: "a lower brake rate, one bogie cut out", zh: 切除一个转向架致制动率下降}}
      - action: {en: Cut out one bogie and leave it so, zh: 切除一个转向架并保持}
        do: {command: vehicle.inject_unit_fault, args: {fault: bogie_cut_out, unit: 1}}
      - use: monitored
        prefix: two-bogies
        first_row: 19
        with:
          {set: vehicle.inject_unit_fault, reset: vehicle.clear_unit_fault, args: {fault: bogie_cut_out, unit: 2},
           alarm: brake_rate_unavailable, name: {en: "no guaranteed brake rate, two cut out", zh: 切除两个致制动率不可用}}
  - id: devices
    title: {en: Devices in the train, zh: 车上装置}
    setup:
      - {command: vehicle.inject_fault, args: {fault: mcb_auto_reset_off}}
    steps:
      - action: {en: Fail one air conditioner of car 1 and leave it so, zh: 使 1 车一台空调故障并保持}
        do: {command: vehicle.inject_unit_fault, args: {fault: air_conditioner_fault, unit: "1.1"}}
      - use: monitored
        prefix: air-conditioning
        first_row: 27
        with:
          {set: vehicle.inject_unit_fault, reset: vehicle.clear_unit_fault,
           args: {fault: air_conditioner_fault, unit: "1.2"},
           alarm: air_conditioner_fault, name: {en: both air conditioners of a car failed, zh: 同车两台空调故障}}
      - use: monitored
        prefix: breaker
        first_row: 31
        with:
          {set: vehicle.trip_mcb, reset: vehicle.close_mcb, args: {car: $cab, mcb: cab_pis},
           alarm: mcb_open, name: {en: key circuit breaker open, zh: 关键断路器断开}}
      - use: monitored
        prefix: cover
        first_row: 33
        with:
          {set: vehicle.open_desk_cover, reset: vehicle.close_desk_cover, args: {cab: $cab},
           alarm: desk_cover_open, name: {en: desk cover open, zh: 司机台盖板打开}}
      - use: monitored
        prefix: release
        first_row: 37
        with:
          {set: vehicle.pull_release_handle, reset: vehicle.reset_door_release, args: {door: $door},
           alarm: door_release, name: {en: emergency door release, zh: 车门紧急解锁}}
      - use: monitored
        prefix: smoke
        first_row: 53
        with:
          {set: vehicle.trigger_smoke_detector, reset: vehicle.reset_smoke_detector, args: {detector: $smoke_detector},
           alarm: train_fire, name: {en: fire alarm, zh: 火警}}
      - use: monitored
        prefix: integrity
        first_row: 35
        with: {alarm: integrity_lost, name: {en: lost integrity, zh: 完整性丢失}, args: {fault: integrity_lost}}
  - id: obstruction
    title: {en: An obstructed door, zh: 车门防夹}
    steps:
      - action: {en: Open the doors, zh: 开门}
        do: {command: signalling.open_doors}
        expect:
          - {id: doors-open, text: {en: The doors open, zh: 车门打开}, point: vehicle.doors_open, becomes: true,
             within: $door_time}
      - action: {en: Close them on the test block in door $door, zh: 在 $door 号车门放入试块后关门}
        do:
          - {command: vehicle.obstruct_door, args: {door: $door}}
          - {command: signalling.close_doors}
        expect:
          - use: ats-train-alarm
            with:
              {id: obstructed-shown, row: 25, alarm: door_obstructed, within: $longest_dwell,
               text: {en: The ATS reports the obstructed door, zh: ATS 报车门防夹}}
      - action: {en: Take the block out, zh: 取出试块}
        do: {command: vehicle.clear_doorway, args: {door: $door}}
        expect:
          - use: ats-train-alarm
            with:
              {id: obstructed-gone, row: 26, alarm: door_obstructed, shown: false, within: $door_time,
               text: {en: The report goes, zh: 报警消除}}
  - id: charging
    title: {en: End of charging, zh: 充电完成}
    steps:
      - action: {en: Run the battery low and let it charge, zh: 使蓄电池欠压后充电}
        do: {command: vehicle.inject_fault, args: {fault: battery_low}}
        expect:
          - use: ats-train-alarm
            with:
              {id: charged, row: 63, alarm: battery_charged, within: $charging_time,
               text: {en: The ATS reports the end of charging, zh: ATS 提示充电完成}}
