id: B.26.1-6
family: routine
title: {en: "Remote reset of key circuit breakers, each train", zh: 远程复位关键断路器（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-6}
duration: 40 min
note:
  en: >-
    The 50 breakers are those that the table lists. TC1 and TC2: auxiliary inverters A and B, train control, obstacle
    detection, derailment detection, door control, right and left door monitoring, safety loop, gateway valve, parking
    brake, cab PIS unit, air brake monitoring, pantograph control, RIO valve. M1, M2, MP1 and MP2: traction inverter,
    air brake monitoring, running gear monitoring. M1 and M2 also: compressor control, smart valve, high-speed breaker
    control, gateway.
  zh: >-
    按原表共 50 个断路器。TC1、TC2 车：辅助逆变器 A 和 B、列车控制、障碍物检测、脱轨检测、车门控制、右门监控、左门监控、安全回路、网关阀、停放制动、PIS
    司机室主机、气制动监视、受电弓控制、RIO
    阀。M1、M2、MP1、MP2 车：牵引逆变器、气制动监视、走行部检测。M1、M2 车另有：空压机控制、智能阀、高断控制、网关。
routine:
  columns:
    - {en: "Tripped: ATS alarms", zh: 断开：ATS 报警}
    - {en: "Reset: closed on the train", zh: 复位：车上已闭合}
    - {en: "Reset: closed on the ATS, no alarm", zh: 复位：ATS 显示闭合，无报警}
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
  - {command: vehicle.inject_fault, args: {fault: mcb_auto_reset_off}}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, at_most: 0 km/h}
steps:
  - action: {en: Trip the key breakers of all six cars, zh: 断开六节车的全部关键断路器}
    do:
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: auxiliary_inverter_a}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: auxiliary_inverter_b}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: train_control}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: obstacle_detection}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: derailment_detection}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: door_control}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: right_door_monitor}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: left_door_monitor}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: safety_loop}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: gateway_valve}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: parking_brake}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: cab_pis}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: air_brake_monitor}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: pantograph_control}}
      - {command: vehicle.trip_mcb, args: {car: TC1, mcb: rio_valve}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: auxiliary_inverter_a}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: auxiliary_inverter_b}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: train_control}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: obstacle_detection}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: derailment_detection}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: door_control}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: right_door_monitor}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: left_door_monitor}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: safety_loop}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: gateway_valve}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: parking_brake}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: cab_pis}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: air_brake_monitor}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: pantograph_control}}
      - {command: vehicle.trip_mcb, args: {car: TC2, mcb: rio_valve}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: compressor_control}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: traction_inverter}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: air_brake_monitor}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: running_gear_monitor}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: smart_valve}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: high_speed_breaker_control}}
      - {command: vehicle.trip_mcb, args: {car: M1, mcb: gateway}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: compressor_control}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: traction_inverter}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: air_brake_monitor}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: running_gear_monitor}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: smart_valve}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: high_speed_breaker_control}}
      - {command: vehicle.trip_mcb, args: {car: M2, mcb: gateway}}
      - {command: vehicle.trip_mcb, args: {car: MP1, mcb: traction_inverter}}
      - {command: vehicle.trip_mcb, args: {car: MP1, mcb: air_brake_monitor}}
      - {command: vehicle.trip_mcb, args: {car: MP1, mcb: running_gear_monitor}}
      - {command: vehicle.trip_mcb, args: {car: MP2, mcb: traction_inverter}}
      - {command: vehicle.trip_mcb, args: {car: MP2, mcb: air_brake_monitor}}
      - {command: vehicle.trip_mcb, args: {car: MP2, mcb: running_gear_monitor}}
    expect:
      - for_each:
          - {id: alarm, row: 1, point: signalling.mcb_alarm, within: $alarm_time,
             says: {en: The ATS reports as open, zh: ATS 报断开}}
        as: look
        expect: &by-car
          - for_each: [TC1, TC2]
            as: car
            expect:
              - id: ${car}-${look.id}
                row: $look.row
                text: {en: "$look.says: all 15 key breakers of $car", zh: $look.says：$car 车全部 15 个关键断路器}
                all:
                  - {point: $look.point, args: {car: $car, mcb: auxiliary_inverter_a}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: auxiliary_inverter_b}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: train_control}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: obstacle_detection}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: derailment_detection}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: door_control}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: right_door_monitor}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: left_door_monitor}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: safety_loop}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: gateway_valve}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: parking_brake}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: cab_pis}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: air_brake_monitor}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: pantograph_control}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: rio_valve}, becomes: true}
                within: $look.within
          - for_each: [M1, M2]
            as: car
            expect:
              - id: ${car}-${look.id}
                row: $look.row
                text: {en: "$look.says: all 7 key breakers of $car", zh: $look.says：$car 车全部 7 个关键断路器}
                all:
                  - {point: $look.point, args: {car: $car, mcb: compressor_control}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: traction_inverter}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: air_brake_monitor}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: running_gear_monitor}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: smart_valve}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: high_speed_breaker_control}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: gateway}, becomes: true}
                within: $look.within
          - for_each: [MP1, MP2]
            as: car
            expect:
              - id: ${car}-${look.id}
                row: $look.row
                text: {en: "$look.says: all 3 key breakers of $car", zh: $look.says：$car 车全部 3 个关键断路器}
                all:
                  - {point: $look.point, args: {car: $car, mcb: traction_inverter}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: air_brake_monitor}, becomes: true}
                  - {point: $look.point, args: {car: $car, mcb: running_gear_monitor}, becomes: true}
                within: $look.within
  - action: {en: Reset the key breakers from the ATS, zh: 在 ATS 上远程复位关键断路器}
    do: {command: signalling.reset_mcbs}
    expect:
      - for_each:
          - {id: closed, row: 2, point: vehicle.mcb_closed, within: $reclose_time,
             says: {en: Closed on the train, zh: 车上已闭合}}
          - {id: listed, row: 3, point: signalling.mcb_closed, within: $reclose_time,
             says: {en: Closed in the train's details on the ATS, zh: ATS 列车明细显示闭合}}
        as: look
        expect: *by-car
      - use: ats-train-alarm
        with:
          {id: no-alarm, row: 3, alarm: mcb_open, shown: false, within: $reclose_time,
           text: {en: The ATS has no breaker alarm left, zh: ATS 不再有断路器报警}}
  - action:
      en: Make sure that every key breaker is closed, and turn their automatic reset back on
      zh: 确认关键断路器全部闭合，并恢复其自动复位功能
    do:
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: auxiliary_inverter_a}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: auxiliary_inverter_b}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: train_control}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: obstacle_detection}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: derailment_detection}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: door_control}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: right_door_monitor}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: left_door_monitor}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: safety_loop}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: gateway_valve}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: parking_brake}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: cab_pis}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: air_brake_monitor}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: pantograph_control}}
      - {command: vehicle.close_mcb, args: {car: TC1, mcb: rio_valve}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: auxiliary_inverter_a}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: auxiliary_inverter_b}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: train_control}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: obstacle_detection}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: derailment_detection}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: door_control}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: right_door_monitor}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: left_door_monitor}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: safety_loop}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: gateway_valve}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: parking_brake}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: cab_pis}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: air_brake_monitor}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: pantograph_control}}
      - {command: vehicle.close_mcb, args: {car: TC2, mcb: rio_valve}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: compressor_control}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: traction_inverter}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: air_brake_monitor}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: running_gear_monitor}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: smart_valve}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: high_speed_breaker_control}}
      - {command: vehicle.close_mcb, args: {car: M1, mcb: gateway}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: compressor_control}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: traction_inverter}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: air_brake_monitor}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: running_gear_monitor}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: smart_valve}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: high_speed_breaker_control}}
      - {command: vehicle.close_mcb, args: {car: M2, mcb: gateway}}
      - {command: vehicle.close_mcb, args: {car: MP1, mcb: traction_inverter}}
      - {command: vehicle.close_mcb, args: {car: MP1, mcb: air_brake_monitor}}
      - {command: vehicle.close_mcb, args: {car: MP1, mcb: running_gear_monitor}}
      - {command: vehicle.close_mcb, args: {car: MP2, mcb: traction_inverter}}
      - {command: vehicle.close_mcb, args: {car: MP2, mcb: air_brake_monitor}}
      - {command: vehicle.close_mcb, args: {car: MP2, mcb: running_gear_monitor}}
      - {command: vehicle.clear_fault, args: {fault: mcb_auto_reset_off}}
