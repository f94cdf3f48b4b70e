id: C.1.1
family: operation
title: {en: Before service starts, zh: 运营前准备}
source: {standard: DBJ33-FAO, table: C.1.1}
duration: 60 min
exclusive: true
subjects: [train, {role: outer, kind: train}, {kind: zone, where: {area: depot}}, platform]
params:
  day_timetable:
    default: weekday
    text: {en: The timetable for the day of the test, zh: 测试当日的运行图}
    source: set by the project
  other_timetable:
    default: holiday
    text: {en: Any other timetable, zh: 另一份运行图}
    source: set by the project
sections:
  - id: plan
    title: {en: The depot plan, zh: 出入库计划}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.withdraw_train, of: outer}
    steps:
      - action: {en: Enter the train in the depot plan, zh: 将列车编入出入库计划}
        do: {command: signalling.plan_trip, args: {trip: 1}}
        expect:
          - id: listed
            row: 4
            text: {en: The ATS shows its entry, zh: ATS 上可查到该条计划}
            point: signalling.trip
            becomes: 1
            within: $response_time
          - id: contents
            row: 1
            discipline: signalling
            text: {en: "The plan gives train, track, trip number and departure time", zh: 计划列有车组、股道、车次和出库时刻}
          - id: export
            row: 1
            discipline: signalling
            text: {en: The plan can be exported and printed, zh: 计划可导出、可打印}
          - id: all-depots
            row: 3
            discipline: signalling
            text: {en: This workstation can plan for every depot of the line, zh: 本工作站可为全线各场段编计划}
      - action: {en: Mark it as the inspection train, zh: 将其标为轧道车}
        do: {command: signalling.plan_inspection}
        expect:
          - id: marked
            row: 6
            text: {en: The ATS shows the mark, zh: ATS 显示该标注}
            point: signalling.train_role
            becomes: inspection
            within: $response_time
      - action: {en: Give its trip to $outer, zh: 将该计划改由 $outer 担当}
        do: {command: signalling.replace_train, args: {spare: $outer}}
        expect:
          - id: swapped
            row: 6
            text: {en: The plan names the other train, zh: 计划中的车组随之更改}
            all:
              - {point: signalling.trip, of: outer, is: 1}
              - {point: signalling.trip, is: 0}
            within: $response_time
  - id: conflict
    title: {en: Two trains on one track, zh: 同股道两列车}
    setup:
      - {command: signalling.stable_awake, of: outer}
      - {command: signalling.stable_behind, args: {other: $outer}}
    steps:
      - action: {en: Plan the inner train to leave before the outer one, zh: 安排里侧列车先于外侧列车出库}
        do:
          - {command: signalling.plan_trip, of: outer, args: {trip: 2}}
          - {command: signalling.plan_trip, args: {trip: 1}}
        expect:
          - id: conflict
            row: 2
            text: {en: The depot ATS warns of the conflict, zh: 车场 ATS 提示计划冲突}
            point: signalling.local_train_alarm
            args: {alarm: plan_conflict}
            becomes: true
            within: $alarm_time
  - id: woken-by-hand
    title: {en: A train woken by hand, zh: 人工唤醒的列车}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Wake the train from the ATS, zh: 在 ATS 上人工唤醒列车}
        do: {command: signalling.wake_up}
        expect:
          - id: awake
            indicator: wake_up
            row: 5
            text: {en: It wakes into FAM, zh: 列车唤醒，进入 FAM}
            all:
              - {point: signalling.wake_state, is: awake}
              - {point: signalling.driving_mode, is: FAM}
            within: $wake_up_time
      - action: {en: Let its planned departure come, zh: 等待计划出库时刻}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: leaves
            row: 5
            discipline: signalling
            text: {en: "It leaves by itself, and not early", zh: 列车按点自行出库，不早发}
            point: vehicle.speed
            above: 1 km/h
            not_before: 25 s
            within: $departure_window
  - id: timetable
    title: {en: Loading the timetable, zh: 加载运行图}
    steps:
      - action: {en: Load another timetable by hand, zh: 手动加载另一份运行图}
        do: {command: signalling.load_timetable, args: {name: $other_timetable}}
        expect:
          - id: by-hand
            row: 10
            text: {en: The ATS loads it, zh: ATS 加载成功}
            point: signalling.timetable
            becomes: $other_timetable
            within: $departure_window
            for: $response_time
      - action: {en: Let the day's timetable fall due, zh: 等待当日运行图的加载时刻}
        do: {command: signalling.schedule_timetable, args: {name: $day_timetable}}
        expect:
          - id: loaded
            row: 7
            text: {en: The ATS loads it by itself, zh: ATS 自行加载}
            point: signalling.timetable
            becomes: $day_timetable
            within: $departure_window
          - id: sent
            row: 8
            text: {en: The ATS sends it to the ISCS, zh: ATS 将其发往 ISCS}
            point: signalling.timetable_sent
            becomes: $day_timetable
            within: $departure_window
          - id: received
            row: 9
            text: {en: The ISCS has it, zh: ISCS 已收到}
            point: iscs.timetable
            is: $day_timetable
            after: sent
            within: $response_time
