id: D.37.1
family: fault
title: {en: Air conditioning faults, zh: 空调通风故障}
source: {standard: DBJ33-FAO, table: D.37.1}
duration: 20 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.train_alarm, args: {alarm: air_conditioner_fault}, is: false}
steps:
  - for_each:
      - {unit: "1.1", row: 1, action: {en: Fail one air conditioner in car 1, zh: 使 1 车一台空调故障}}
      - {unit: "2.1", row: 2, action: {en: Fail one in car 2 as well, zh: 再使 2 车一台空调故障}}
    steps:
      - action: $item.action
        do: {command: vehicle.inject_unit_fault, args: {fault: air_conditioner_fault, unit: $item.unit}}
        expect:
          - id: quiet-$item.row
            row: $item.row
            text: {en: The train knows of it and the ATS raises no alarm, zh: 车辆已报故障，ATS 不报警}
            all:
              - {point: vehicle.unit_fault_present, args: {fault: air_conditioner_fault, unit: $item.unit}, is: true}
              - {point: signalling.train_alarm, args: {alarm: air_conditioner_fault}, is: false}
            within: $response_time
            for: $watch_time
  - action: {en: Restore car 2 and fail the second unit of car 1, zh: 恢复 2 车，使 1 车另一台也故障}
    do:
      - {command: vehicle.clear_unit_fault, args: {fault: air_conditioner_fault, unit: "2.1"}}
      - {command: vehicle.inject_unit_fault, args: {fault: air_conditioner_fault, unit: "1.2"}}
    expect:
      - use: ats-train-alarm
        with: {id: one-car, row: 3, alarm: air_conditioner_fault, text: {en: The ATS raises the alarm, zh: ATS 报警}}
  - action: {en: Restore the second unit of car 1, zh: 恢复 1 车的第二台}
    do: {command: vehicle.clear_unit_fault, args: {fault: air_conditioner_fault, unit: "1.2"}}
    expect:
      - id: cleared
        text: {en: The alarm goes, zh: 报警消除}
        point: signalling.train_alarm
        args: {alarm: air_conditioner_fault}
        becomes: false
        within: $alarm_time
  - action: {en: "Fail one each in cars 2, 3 and 4, making four cars", zh: 再使 2、3、4 车各一台故障，共四节车}
    do:
      - {command: vehicle.inject_unit_fault, args: {fault: air_conditioner_fault, unit: "2.1"}}
      - {command: vehicle.inject_unit_fault, args: {fault: air_conditioner_fault, unit: "3.1"}}
      - {command: vehicle.inject_unit_fault, args: {fault: air_conditioner_fault, unit: "4.1"}}
    expect:
      - use: ats-train-alarm
        with: {id: four-cars, row: 4, alarm: air_conditioner_fault, text: {en: The ATS raises the alarm, zh: ATS 报警}}
