id: B.1.1
family: wake-up
title: {en: Timetabled wake-up in the depot, zh: 列车自动唤醒（车辆段/停车场）}
source: {standard: DBJ33-FAO, table: B.1.1}
duration: 150 min
note:
  en: >-
    Row 1 is read so that a dead overhead line withholds only the timetabled wake-up. The switch of row 29 is printed
    as not operated; it is tested operated, like the others. Rows 8 and 24 each hold the alarms of the list below
    them, and the wake-up that then succeeds.
  zh: 第 1 行理解为接触网无电时仅不执行计划唤醒。第 29 行的旋钮原表写作未激活，此处与其他旋钮一样按激活测试。第 8、24 行各包含其下各项的报警，以及恢复后的成功唤醒。
subjects: [train, {kind: zone, where: {area: depot}}]
setup:
  - {command: signalling.stable_asleep}
requires:
  - {point: signalling.wake_state, is: asleep}
sections:
  - id: supply
    title: {en: Without a normal supply, zh: 供电异常}
    steps:
      - action: {en: Report the overhead line dead and let the wake-up time come, zh: 在接触网无电时等待唤醒时刻}
        do:
          - {command: signalling.inject_zone_fault, args: {fault: line_dead}}
          - {command: signalling.schedule_wake_up}
        expect:
          - id: line-dead
            row: 1
            text: {en: The ATS shows the line dead, zh: ATS 显示接触网无电}
            point: systems.line_live
            args: {desk: central_ats}
            becomes: false
            within: $alarm_time
          - id: stays-off
            row: 1
            discipline: signalling
            text: {en: The timetable does not wake the train, zh: 列车不被自动唤醒}
            point: vehicle.low_voltage_on
            is: false
            for: $power_up_time
      - action: {en: Wake it by hand from the ATS, zh: 在 ATS 上人工唤醒}
        do: {command: signalling.wake_up}
        expect:
          - id: by-hand
            row: 1
            discipline: signalling
            text: {en: The train powers up, zh: 车辆得电}
            point: vehicle.low_voltage_on
            becomes: true
            within: $power_up_time
  - id: faults
    title: {en: Faults that stop the wake-up, zh: 阻止唤醒的故障}
    steps:
      - {use: wake-up-faults, with: {wake: signalling.schedule_wake_up}}
  - id: switches
    title: {en: Switches that stop the wake-up, zh: 阻止唤醒的开关}
    steps:
      - {use: wake-up-switches, with: {wake: signalling.schedule_wake_up}}
  - id: wake-up
    title: {en: A normal wake-up, zh: 正常唤醒}
    setup:
      - {command: signalling.plan_trip, args: {trip: 1}}
    steps:
      - {use: wake-up-succeeds, with: {wake: signalling.schedule_wake_up}}
