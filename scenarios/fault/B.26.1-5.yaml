id: B.26.1-5
family: fault
title: {en: Remote reset of key circuit breakers, zh: 远程关键断路器复位}
source: {standard: DBJ33-FAO, table: B.26.1-5}
note:
  en: >-
    The breakers are those of table B.26.1-6. Rows 5 and 6 repeat the test and expect no reset without saying what
    differs; by 5.6.7 it is that the train moves. They use only the two PIS breakers, which a train can run without.
  zh: >-
    断路器清单取自表 B.26.1-6。第 5、6 行重复同一操作却要求不复位，未写明条件；按 5.6.7 理解为列车处于运行中，
    且只断开不影响行车的两个 PIS 断路器。
duration: 60 min
subjects: [train, platform]
sections:
  - id: standing
    title: {en: At a stand, zh: 列车静止}
    setup:
      - {command: signalling.place_at_platform}
      - {command: vehicle.inject_fault, args: {fault: mcb_auto_reset_off}}
    requires:
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, at_most: 0 km/h}
    steps:
      - for_each: &groups
          - cars: [TC1, TC2]
            breakers:
              - {id: auxiliary_inverter_a, name: {en: auxiliary inverter A, zh: 辅助逆变器 A}}
              - {id: auxiliary_inverter_b, name: {en: auxiliary inverter B, zh: 辅助逆变器 B}}
              - {id: train_control, name: {en: train control, zh: 列车控制}}
              - {id: obstacle_detection, name: {en: obstacle detection, zh: 障碍物检测}}
              - {id: derailment_detection, name: {en: derailment detection, zh: 脱轨检测}}
              - {id: door_control, name: {en: door control, zh: 车门控制}}
              - {id: right_door_monitor, name: {en: right door monitoring, zh: 右门监控}}
              - {id: left_door_monitor, name: {en: left door monitoring, zh: 左门监控}}
              - {id: safety_loop, name: {en: safety loop, zh: 安全回路}}
              - {id: gateway_valve, name: {en: gateway valve, zh: 网关阀}}
              - {id: parking_brake, name: {en: parking brake, zh: 停放制动}}
              - {id: cab_pis, name: {en: cab PIS unit, zh: PIS 司机室主机}}
              - &air {id: air_brake_monitor, name: {en: air brake monitoring, zh: 气制动监视}}
              - {id: pantograph_control, name: {en: pantograph control, zh: 受电弓控制}}
              - {id: rio_valve, name: {en: RIO valve, zh: RIO 阀}}
          - cars: [M1, M2]
            breakers:
              - {id: compressor_control, name: {en: compressor control, zh: 空压机控制}}
              - &traction {id: traction_inverter, name: {en: traction inverter, zh: 牵引逆变器}}
              - *air
              - &gear {id: running_gear_monitor, name: {en: running gear monitoring, zh: 走行部检测}}
              - {id: smart_valve, name: {en: smart valve, zh: 智能阀}}
              - {id: high_speed_breaker_control, name: {en: high-speed breaker control, zh: 高断控制}}
              - {id: gateway, name: {en: gateway, zh: 网关}}
          - cars: [MP1, MP2]
            breakers: [*traction, *air, *gear]
        as: group
        steps:
          - for_each: $group.cars
            as: car
            steps:
              - for_each: $group.breakers
                as: mcb
                steps:
                  - action: {en: Trip the $mcb.name breaker of $car, zh: 断开 $car 车的断路器：$mcb.name}
                    do: {command: vehicle.trip_mcb, args: {car: $car, mcb: $mcb.id}}
                    expect:
                      - id: ${car}-${mcb.id}-alarm
                        row: 1
                        text: {en: "The ATS alarms it: $car, $mcb.name", zh: ATS 报警：$car $mcb.name}
                        point: signalling.mcb_alarm
                        args: {car: $car, mcb: $mcb.id}
                        becomes: true
                        within: $alarm_time
      - action: {en: Reset the key breakers from the ATS, zh: 在 ATS 上远程复位关键断路器}
        do: {command: signalling.reset_mcbs}
        expect:
          - for_each: *groups
            as: group
            expect:
              - for_each: $group.cars
                as: car
                expect:
                  - for_each: $group.breakers
                    as: mcb
                    expect:
                      - id: ${car}-${mcb.id}-closed
                        row: 2
                        text: {en: "Closed on the train: $car, $mcb.name", zh: 车上已闭合：$car $mcb.name}
                        point: vehicle.mcb_closed
                        args: {car: $car, mcb: $mcb.id}
                        becomes: true
                        within: $reclose_time
                      - id: ${car}-${mcb.id}-listed
                        row: 3
                        text: {en: "Closed on the ATS: $car, $mcb.name", zh: ATS 显示闭合：$car $mcb.name}
                        point: signalling.mcb_closed
                        args: {car: $car, mcb: $mcb.id}
                        becomes: true
                        within: $reclose_time
          - use: ats-train-alarm
            with:
              {id: no-alarm, row: 4, alarm: mcb_open, shown: false, within: $reclose_time,
               text: {en: No breaker is left in alarm, zh: ATS 不再有断路器报警}}
  - id: moving
    title: {en: On the move, zh: 列车运行中}
    setup:
      - {command: signalling.place_before_platform}
      - {command: vehicle.inject_fault, args: {fault: mcb_auto_reset_off}}
    requires:
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, above: 0 km/h}
    steps:
      - action: {en: Trip the cab PIS breaker at both ends, zh: 断开两端的 PIS 司机室主机断路器}
        do:
          - {command: vehicle.trip_mcb, args: {car: TC1, mcb: cab_pis}}
          - {command: vehicle.trip_mcb, args: {car: TC2, mcb: cab_pis}}
        expect:
          - id: moving-alarm
            row: 5
            text: {en: The ATS alarms both, zh: ATS 报两个断路器断开}
            all:
              - {point: signalling.mcb_alarm, args: {car: TC1, mcb: cab_pis}, is: true}
              - {point: signalling.mcb_alarm, args: {car: TC2, mcb: cab_pis}, is: true}
            within: $alarm_time
      - action: {en: Reset them from the ATS while the train runs, zh: 列车运行中在 ATS 上远程复位}
        do: {command: signalling.reset_mcbs}
        expect:
          - id: moving-ignored
            row: 6
            text: {en: Both stay open while the train runs, zh: 运行期间两个断路器保持断开}
            all:
              - {point: vehicle.mcb_closed, args: {car: TC1, mcb: cab_pis}, is: false}
              - {point: vehicle.mcb_closed, args: {car: TC2, mcb: cab_pis}, is: false}
              - {point: vehicle.speed, above: 0 km/h}
            for: $reclose_time
