id: C.17.1
family: operation
title: {en: Cleaning and maintenance, zh: 清扫与检修}
source: {standard: DBJ33-FAO, table: C.17.1}
duration: 70 min
note:
  en: Lights and air conditioning follow the `cleaning_` parameters, since clause 5.2.14 states the opposite of this table.
  zh: 照明和空调按清扫工况的参数判定，因 5.2.14 条与本表相反。
subjects: [train, {kind: spks, where: {area: depot}}, {kind: zone, from: spks.zone}]
sections:
  - id: planned
    title: {en: After service, zh: 计划作业}
    setup:
      - {command: signalling.place_before_zone}
      - {command: signalling.reserve_spks}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: The train runs in with a cleaning planned, zh: 列车带清扫计划入库}
        do: {command: signalling.plan_cleaning}
        expect:
          - id: planned
            row: 1
            text: {en: Once it is stabled the vehicle is on cleaning duty, zh: 停稳后车辆进入清扫/检修}
            all:
              - {point: vehicle.duty, is: cleaning}
              - {point: signalling.stopped_at_zone, is: true}
            within: $depot_run_time
          - {use: saloon-for-cleaning, with: {id: planned, after: planned, air: 1, main: 1, emergency: 1}}
      - {use: cleaners-at-work, prefix: planned, first_row: 2}
  - id: ordered
    title: {en: On a train woken for it, zh: 临时作业}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_spks}
    steps:
      - action: {en: Wake the train for a cleaning, zh: 唤醒列车进行清扫}
        do:
          - {command: signalling.plan_cleaning}
          - {command: signalling.wake_up}
        expect:
          - id: tested
            row: 13
            text: {en: It passes its self-test and the static tests, zh: 自检和静态测试通过}
            all:
              - {point: signalling.self_test, is: passed}
              - {point: signalling.static_tests, args: {end: leading}, is: passed}
              - {point: signalling.static_tests, args: {end: trailing}, is: passed}
            within: $wake_up_time
          - id: ordered
            row: 13
            text: {en: The vehicle goes on cleaning duty, zh: 车辆进入清扫/检修}
            point: vehicle.duty
            is: cleaning
            after: tested
            within: $departure_window
          - {use: saloon-for-cleaning, with: {id: ordered, after: ordered, air: 13, main: 13, emergency: 13}}
      - {use: cleaners-at-work, prefix: ordered, first_row: 14}
