id: B.12.1
family: operation
title: {en: Cleaning and maintenance, zh: 列车清扫/检修}
source: {standard: DBJ33-FAO, table: B.12.1}
duration: 40 min
note:
  en: Rows 4 to 6 follow the `cleaning_` parameters, since clause 5.2.14 states the opposite of this table. The new plan goes to a train that is being cleaned, not to the sleeping one.
  zh: 第 4 至 6 行按清扫工况的参数判定，因 5.2.14 条与本表相反。新计划下达给清扫中的列车，而非已休眠的列车。
subjects: [train, {kind: zone, where: {area: depot}}, platform]
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: selector
    title: {en: The mode selector ends the duty, zh: 模式开关退出清扫}
    setup:
      - {command: signalling.stable_awake}
    steps:
      - action: {en: Plan a cleaning for the stabled train, zh: 为库内列车安排清扫}
        do: {command: signalling.plan_cleaning}
        expect:
          - id: ordered
            row: 1
            text: {en: "The ATS shows the cleaning duty, and the vehicle has it", zh: ATS 显示清扫/检修，车辆已收到}
            all:
              - {point: signalling.duty, is: cleaning}
              - {point: vehicle.duty, is: cleaning}
            within: $departure_window
      - action: {en: Turn the mode selector away from FAM, zh: 将模式开关扳离 FAM 位}
        do: {command: vehicle.turn_on, args: {switch: non_fam}}
        expect:
          - id: drops-out
            row: 2
            text: {en: The train leaves both FAM and the cleaning duty, zh: 列车不再处于 FAM 和清扫/检修}
            all:
              - {point: signalling.driving_mode, is_not: FAM}
              - {point: signalling.duty, is_not: cleaning}
            within: $response_time
  - id: sleep
    title: {en: "Cleaning after service, then sleep", zh: 回库清扫后休眠}
    setup:
      - {command: signalling.place_before_zone}
    steps:
      - action: {en: The train runs in with a cleaning planned, zh: 列车带清扫计划入库}
        do: {command: signalling.plan_cleaning}
        expect:
          - id: cleaning
            row: 3
            text: {en: Once it stands on $zone the ATS shows the cleaning duty, zh: 在 $zone 停稳后 ATS 显示清扫/检修}
            all:
              - {point: signalling.duty, is: cleaning}
              - {point: signalling.stopped_at_zone, is: true}
            within: $depot_run_time
          - {use: saloon-for-cleaning, with: {id: cleaning, after: cleaning, air: 4, main: 5, emergency: 6}}
      - action: {en: Put the train to sleep from the ATS, zh: 在 ATS 上休眠列车}
        do: {command: signalling.sleep}
        expect:
          - id: pantographs
            row: 7
            text: {en: The pantographs drop, zh: 受电弓落下}
            point: vehicle.pantographs_down
            becomes: true
            within: $sleep_time
          - id: asleep
            row: 7
            text: {en: The train goes to sleep, zh: 列车断电休眠}
            point: vehicle.low_voltage_on
            becomes: false
            within: $sleep_time
  - id: new-plan
    title: {en: A new plan ends the duty, zh: 新计划结束清扫}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Plan a cleaning for the stabled train, zh: 为库内列车安排清扫}
        do: {command: signalling.plan_cleaning}
        expect:
          - id: cleaning-again
            row: 8
            text: {en: The train is on cleaning duty, zh: 列车处于清扫/检修}
            point: signalling.duty
            becomes: cleaning
            within: $departure_window
            for: 5 s
      - action: {en: Plan the train to leave the depot in a minute, zh: 计划列车一分钟后出库}
        do: {command: signalling.leave_depot, args: {notice: 1 min}}
        expect:
          - id: cancelled
            row: 8
            text: {en: The cleaning duty ends, zh: 清扫/检修结束}
            point: signalling.duty
            is_not: cleaning
            within: $response_time
          - id: standby
            row: 9
            text: {en: The vehicle stands by, zh: 车辆转为待命}
            point: vehicle.duty
            becomes: standby
            within: $response_time
          - {use: saloon-idle, with: {id: standby, after: standby, air: 10, main: 11, emergency: 12}}
          - id: runs
            row: 9
            text: {en: It then leaves as planned, zh: 随后按新计划出库}
            all:
              - {point: vehicle.speed, above: 1 km/h}
              - {point: signalling.route_to_track, args: {track: transfer_track}, is: true}
            not_before: 55 s
            within: 2 min
