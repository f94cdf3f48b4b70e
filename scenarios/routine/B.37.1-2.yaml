id: B.37.1-2
family: routine
title: {en: "Remote monitoring of a train, each signal", zh: 列车远程监测（逐个监测点）}
source: {standard: DBJ33-FAO, table: B.37.1-2}
duration: 12 h
note:
  en: >-
    The table has a row for each signal of a six-car train. Here they are grouped by kind, and each column needs all of
    them. Where the table lists the calls of MP2 twice, the second is read as TC2. Secure the train against rolling
    before any brake is released. The sections can be run on different nights.
  zh: >-
    原表按六节编组逐个监测点列行；这里按类别归并，全部合格该列才合格。原表两次列出 MP2
    车的对讲呼叫，后一次按 TC2 车理解。缓解任何制动之前须做好防溜。各分段可分几晚完成。
routine:
  columns:
    - {en: "Simulated: shown on the ATS", zh: 模拟后 ATS 显示}
    - {en: "Restored: gone from the ATS", zh: 恢复后 ATS 不显示}
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, at_most: 0 km/h}
sections:
  - id: faults
    title: {en: Faults and bypasses, zh: 故障与旁路}
    steps:
      - for_each:
          - {fault: low_air_pressure, name: {en: low main air, zh: 总风压力低}}
          - {fault: air_brake_stuck, name: {en: brake stuck on, zh: 制动不缓解}}
          - {fault: derailment_detection_fault, name: {en: derailment detection fault, zh: 脱轨检测失效}}
        independent: true
        steps:
          - use: monitored
            prefix: $item.fault
            with: {alarm: $item.fault, name: $item.name, args: {fault: $item.fault}}
      - for_each:
          - {fault: obstacle_detection_fault, name: {en: an obstacle detection fault, zh: 障碍物检测故障},
             places: &ends {en: "TC1, TC2", zh: TC1、TC2 车}}
          - {fault: cab_pis_fault, name: {en: an ACSU fault, zh: 司机室主机故障}, places: *ends}
          - {fault: pantograph_fault, name: {en: a serious pantograph fault, zh: 受电弓严重故障},
             places: &roofs {en: "MP1, MP2", zh: MP1、MP2 车}}
          - {fault: compressor_fault, name: {en: a compressor fault, zh: 空压机故障}, places: *roofs}
          - {fault: parking_brake_stuck, name: {en: a parking brake stuck on, zh: 停放制动不缓解},
             places: &cars {en: each of the six cars, zh: 六节车各一次}}
          - {fault: lighting_fault, name: {en: a serious lighting fault, zh: 照明严重故障}, places: *cars}
          - {fault: fire_detection_fault, name: {en: a fire alarm controller fault, zh: 火灾报警主机故障}, places: *cars}
          - {fault: intercom_fault, name: {en: an intercom fault, zh: 紧急对讲故障}, places: *cars}
          - {fault: saloon_pis_fault, name: {en: a PACU fault, zh: 客室主机故障}, places: *cars}
          - {fault: running_gear_fault, name: {en: hot or vibrating running gear, zh: 走行部温振严重报警}, places: *cars}
          - {fault: forced_brake_release, name: {en: a forced brake release, zh: 强迫缓解},
             places: {en: both bogies of each car, zh: 每节车的 1 架、2 架}}
          - {fault: traction_fault, name: {en: a serious traction fault, zh: 牵引系统严重故障},
             places: &motors {en: "MP1, M1, M2, MP2", zh: MP1、M1、M2、MP2 车}}
          - {fault: charger_fault, name: {en: a serious charger fault, zh: 充电机严重故障},
             places: &pairs {en: units 1 and 2 of TC1 and TC2, zh: TC1、TC2 车的 1 号和 2 号}}
        independent: true
        steps:
          - use: monitored-in-turn
            prefix: $item.fault
            with: {alarm: $item.fault, name: $item.name, places: $item.places, args: {fault: $item.fault}}
      - for_each:
          - {fault: auxiliary_inverter_fault, name: {en: a serious auxiliary fault, zh: 辅助系统严重故障}, places: *pairs}
          - {fault: traction_inverter_fault, name: {en: a traction inverter fault, zh: 牵引逆变器故障}, places: *motors}
        independent: true
        steps:
          - use: monitored-in-turn
            prefix: $item.fault
            with:
              {set: vehicle.inject_unit_fault, reset: vehicle.clear_unit_fault, args: {fault: $item.fault, unit: 1},
               alarm: $item.fault, name: $item.name,
               places: {en: "$item.places, ending with unit 1", zh: $item.places（最后做 1 号）}}
      - for_each:
          - {switch: air_brake_bypass, name: {en: the brake release bypass, zh: 所有制动缓解旁路}}
          - {switch: parking_brake_bypass, name: {en: the parking brake release bypass, zh: 停放缓解旁路}}
        independent: true
        steps:
          - use: monitored-in-turn
            prefix: $item.switch
            with:
              {set: vehicle.turn_on, reset: vehicle.turn_off, args: {switch: $item.switch}, alarm: $item.switch,
               name: $item.name, places: *ends}
      - action: {en: Cut out the brakes of two bogies, zh: 切除两个转向架的制动}
        do:
          - {command: vehicle.inject_unit_fault, args: {fault: bogie_cut_out, unit: 1}}
          - {command: vehicle.inject_unit_fault, args: {fault: bogie_cut_out, unit: 2}}
        expect:
          - use: ats-train-alarm
            with:
              {id: brake-rate-shown, row: 1, alarm: brake_rate_unavailable,
               text: {en: The ATS reports that the brake rate is not guaranteed, zh: ATS 报可保证的紧急制动率不可用}}
      - action: {en: Cut both bogies in again, zh: 恢复这两个转向架的制动}
        do:
          - {command: vehicle.clear_unit_fault, args: {fault: bogie_cut_out, unit: 1}}
          - {command: vehicle.clear_unit_fault, args: {fault: bogie_cut_out, unit: 2}}
        expect:
          - use: ats-train-alarm
            with:
              {id: brake-rate-gone, row: 2, alarm: brake_rate_unavailable, shown: false,
               text: {en: The brake rate alarm leaves the ATS, zh: ATS 制动率报警消除}}
  - id: states
    title: {en: "Desk covers, pantographs and high-speed breakers", zh: 司机台盖板、受电弓与高断}
    steps:
      - for_each: [TC1, TC2]
        as: end
        independent: true
        steps:
          - action: {en: Open the desk cover of $end, zh: 打开 $end 车司机台盖板}
            do: {command: vehicle.open_desk_cover, args: {cab: $end}}
            expect:
              - id: ${end}-cover-shown
                row: 1
                text: {en: The ATS reports the desk cover of $end open, zh: ATS 报 $end 车司机台盖板打开}
                point: signalling.desk_cover_alarm
                args: {cab: $end}
                becomes: true
                within: $alarm_time
          - action: {en: Close the desk cover of $end, zh: 合上 $end 车司机台盖板}
            do: {command: vehicle.close_desk_cover, args: {cab: $end}}
            expect:
              - id: ${end}-cover-gone
                row: 2
                text: {en: The desk cover's alarm leaves the ATS, zh: ATS 盖板报警消除}
                point: signalling.desk_cover_alarm
                args: {cab: $end}
                becomes: false
                within: $alarm_time
      - action: {en: Open the high-speed breakers, zh: 分高断}
        do: {command: signalling.open_breakers}
        expect:
          - id: high-speed-open
            row: 1
            text: {en: The ATS shows both high-speed breakers open, zh: ATS 显示两台高断均断开}
            all:
              - {point: signalling.breaker_closed, args: {unit: front}, is: false}
              - {point: signalling.breaker_closed, args: {unit: rear}, is: false}
            within: $high_voltage_time
      - action: {en: Close the high-speed breakers, zh: 合高断}
        do: {command: signalling.close_breakers}
        expect:
          - id: high-speed-closed
            row: 2
            text: {en: The ATS shows both high-speed breakers closed, zh: ATS 显示两台高断均闭合}
            all:
              - {point: signalling.breaker_closed, args: {unit: front}, is: true}
              - {point: signalling.breaker_closed, args: {unit: rear}, is: true}
            within: $high_voltage_time
      - for_each:
          - {unit: front, name: {en: front pantograph, zh: 前弓}}
          - {unit: rear, name: {en: rear pantograph, zh: 后弓}}
        independent: true
        steps:
          - action: {en: Lower the $item.name, zh: 降$item.name}
            do: {command: signalling.lower_pantograph, args: &unit {unit: $item.unit}}
            expect:
              - id: ${item.unit}-down
                row: 1
                text: {en: The ATS shows the $item.name down, zh: "ATS 显示${item.name}降到位"}
                point: signalling.pantograph_up
                args: *unit
                becomes: false
                within: $high_voltage_time
          - action: {en: Raise the $item.name, zh: 升$item.name}
            do: {command: signalling.raise_pantograph, args: *unit}
            expect:
              - id: ${item.unit}-up
                row: 2
                text: {en: "The ATS shows the $item.name up, with line voltage", zh: "ATS 显示${item.name}升到位且有网压"}
                all:
                  - {point: signalling.pantograph_up, args: *unit, becomes: true}
                  - {point: signalling.line_voltage, at_least: $lowest_line_voltage}
                within: $high_voltage_time
  - id: breakers
    title: {en: Circuit breakers, zh: 断路器}
    setup:
      - {command: vehicle.inject_fault, args: {fault: mcb_auto_reset_off}}
    steps:
      - for_each:
          - cars: [TC1, TC2]
            breakers:
              - &pantograph {id: pantograph_control, name: {en: pantograph control, zh: 受电弓控制}}
              - {id: safety_loop, name: {en: safety loop, zh: 安全回路}}
              - {id: train_control, name: {en: train control, zh: 列车控制}}
              - {id: door_control, name: {en: door control, zh: 车门控制}}
              - {id: left_door_monitor, name: {en: left door monitoring, zh: 左门监控}}
              - {id: right_door_monitor, name: {en: right door monitoring, zh: 右门监控}}
              - &air {id: air_brake_monitor, name: {en: air brake monitoring, zh: 气制动监视}}
              - {id: cab_pis, name: {en: cab PIS unit, zh: PIS 司机室主机}}
              - {id: parking_brake, name: {en: parking brake, zh: 停放制动}}
              - {id: rio_valve, name: {en: RIO valve, zh: RIO 阀}}
              - &gateway {id: gateway_valve, name: {en: gateway valve, zh: 网关阀}}
              - {id: derailment_detection, name: {en: derailment detection, zh: 脱轨检测}}
              - {id: obstacle_detection, name: {en: obstacle detection, zh: 障碍物检测}}
              - {id: auxiliary_inverter_a, name: {en: auxiliary inverter A, zh: 辅助逆变器 A}}
              - {id: auxiliary_inverter_b, name: {en: auxiliary inverter B, zh: 辅助逆变器 B}}
          - cars: [MP1, MP2]
            breakers:
              - *pantograph
              - &gear {id: running_gear_monitor, name: {en: running gear monitoring, zh: 走行部检测}}
              - &control {id: high_speed_breaker_control, name: {en: high-speed breaker control, zh: 高断控制}}
              - *air
              - &traction {id: traction_inverter, name: {en: traction inverter, zh: 牵引逆变器}}
          - cars: [M1, M2]
            breakers:
              - *control
              - *gateway
              - {id: smart_valve, name: {en: smart valve, zh: 智能阀}}
              - {id: compressor_control, name: {en: compressor control, zh: 空压机控制}}
              - *gear
              - *air
              - *traction
        as: group
        independent: true
        steps:
          - for_each: $group.cars
            as: car
            steps:
              - for_each: $group.breakers
                as: mcb
                independent: true
                steps:
                  - action: {en: Trip the $mcb.name breaker of $car, zh: 断开 $car 车的断路器：$mcb.name}
                    do: {command: vehicle.trip_mcb, args: &mcb {car: $car, mcb: $mcb.id}}
                    expect:
                      - id: ${car}-${mcb.id}-shown
                        row: 1
                        text: {en: "The ATS reports the breaker open: $car, $mcb.name", zh: ATS 报断路器断开：$car 车$mcb.name}
                        point: signalling.mcb_alarm
                        args: *mcb
                        becomes: true
                        within: $alarm_time
                  - action: {en: Close the $mcb.name breaker of $car, zh: 闭合 $car 车的断路器：$mcb.name}
                    do: {command: vehicle.close_mcb, args: *mcb}
                    expect:
                      - id: ${car}-${mcb.id}-gone
                        row: 2
                        text: {en: "The report goes: $car, $mcb.name", zh: 报警消除：$car 车$mcb.name}
                        point: signalling.mcb_alarm
                        args: *mcb
                        becomes: false
                        within: $alarm_time
  - id: charging
    title: {en: End of charging, zh: 充电完成}
    steps:
      - action: {en: Run the batteries of TC1 and TC2 low and let them charge, zh: 使 TC1、TC2 车蓄电池欠压后充电}
        do: {command: vehicle.inject_fault, args: {fault: battery_low}}
        expect:
          - use: ats-train-alarm
            with:
              {id: charged, row: 1, alarm: battery_charged, within: $charging_time,
               text: {en: The ATS reports the end of charging, zh: ATS 提示充电完成}}
          - id: each-charged
            row: 1
            discipline: signalling
            text: {en: The ATS reports the end of charging for both TC1 and TC2, zh: TC1、TC2 车均有充电完成提示}
      - action: {en: Put the batteries back to normal, zh: 恢复蓄电池的正常状态}
        do: {command: vehicle.clear_fault, args: {fault: battery_low}}
        expect:
          - id: charged-gone
            row: 2
            discipline: signalling
            text: {en: The ATS no longer reports the end of charging, zh: ATS 不再提示充电完成}
  - id: others
    title: {en: Signals that only a person can judge, zh: 只能人工判定的监测点}
    steps:
      - for_each: [TC1, MP1, M1, M2, MP2, TC2]
        as: car
        independent: true
        steps:
          - for_each:
              - {id: calls, name: {en: a call from each passenger intercom, zh: 每个紧急对讲的呼叫}}
              - {id: intercoms-active, name: {en: each passenger intercom active, zh: 每个紧急对讲的激活}}
              - {id: smoke, name: {en: an alarm of each fire detector, zh: 每个火灾报警器的报警}}
            steps:
              - action:
                  en: "In $car, bring about and put right, one at a time: $item.name"
                  zh: 在 $car 车逐个模拟并恢复：$item.name
                do: person
                expect:
                  - id: ${car}-${item.id}-shown
                    row: 1
                    discipline: signalling
                    text: {en: "The ATS shows each correctly: $car, $item.name", zh: ATS 逐个正确显示：$car 车$item.name}
                  - id: ${car}-${item.id}-gone
                    row: 2
                    discipline: signalling
                    text: {en: "Each has been put right, and the ATS no longer shows it", zh: 均已恢复，ATS 不再显示}
      - action: {en: Bypass the proof of brake and parking brake release from the ATS, zh: 在 ATS 上旁路制动缓解和停放缓解}
        do: {command: signalling.bypass_brake_release}
        expect:
          - id: remote-bypass-shown
            row: 1
            discipline: signalling
            text: {en: The ATS shows the remote bypass for TC1 and for TC2, zh: ATS 显示 TC1、TC2 车均已远程旁路}
      - action: {en: Cancel the bypass from the ATS, zh: 在 ATS 上取消该旁路}
        do: {command: signalling.cancel_brake_release_bypass}
        expect:
          - id: remote-bypass-gone
            row: 2
            discipline: signalling
            text: {en: The ATS shows the remote bypass for neither, zh: ATS 上两车的远程旁路均已消失}
      - for_each:
          - {id: pis, name: {en: a serious PIS fault in TC1 and in TC2, zh: TC1、TC2 车 PIS 严重故障}}
          - id: brake-states
            name: {en: "parking brake on, parking brake off, all air brakes on", zh: 停放施加、停放缓解、所有气制动施加}
          - {id: air-mode, name: {en: the air conditioning's mode, zh: 空调设定模式}}
          - {id: wipers, name: {en: the wipers' state, zh: 雨刮器状态}}
          - {id: lights, name: {en: the relays for lights on and lights off, zh: 照明开、照明关继电器}}
          - {id: derailment, name: {en: derailment detected, zh: 脱轨检测触发}}
          - {id: unbypassed, name: {en: obstacle or derailment detected with no bypass on, zh: 障碍物、脱轨检测激活且未旁路}}
          - id: air-conditioning
            name: {en: a serious air conditioning fault of the train and of each car, zh: 整车及每节车的空调严重故障}
          - {id: three-units, name: {en: three or more chargers or auxiliary inverters failed, zh: 3 台及以上充电机或辅助逆变器故障}}
          - {id: cameras, name: {en: a camera fault in each car, zh: 每节车的摄像头故障}}
          - id: cab-breakers
            name: {en: the cab-active and ATO IO breakers open in TC1 and in TC2, zh: TC1、TC2 车司机室占有断路器和 ATO IO 断路器断开}
          - id: valve-breakers
            name: {en: the breakers of smart valves 1 and 2 open in MP1 and in MP2, zh: MP1、MP2 车智能阀 1、智能阀 2 断路器断开}
        independent: true
        steps:
          - action: {en: "Bring about and put right, one at a time: $item.name", zh: 逐个模拟并恢复：$item.name}
            do: person
            expect:
              - id: ${item.id}-shown
                row: 1
                discipline: signalling
                text: {en: "The ATS shows each correctly: $item.name", zh: ATS 逐个正确显示：$item.name}
              - id: ${item.id}-gone
                row: 2
                discipline: signalling
                text: {en: "Each has been put right, and the ATS no longer shows it", zh: 均已恢复，ATS 不再显示}
