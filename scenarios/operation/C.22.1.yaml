id: C.22.1
family: operation
title: {en: Duties, zh: 工况管理}
source: {standard: DBJ33-FAO, table: C.22.1}
duration: 90 min
note:
  en: Rows 15 and 16 are printed alike; row 16 is read as the vehicle's side of standing by. Row 8 follows the `cleaning_` parameters. Duties are checked as the train passes each signal; the table's 1 m is finer than the ATS reports.
  zh: 第 15、16 行文字相同，第 16 行按车辆执行待命工况理解。第 8 行按清扫工况的参数判定。工况在列车越过信号机时检查；表中的 1 m 超出 ATS 的位置分辨率。
subjects:
  - train
  - {kind: zone, where: {area: depot}, same: depot}
  - {role: siding, kind: zone, where: {area: mainline}}
  - platform
  - {kind: wash, same: depot}
sections:
  - id: in
    title: {en: "From service to cleaning, and a new plan", zh: 下线、清扫及新计划}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_zone}
      - {command: signalling.plan_cleaning}
    steps:
      - action: {en: The train ends its service, zh: 列车结束运营}
        do: {command: signalling.end_service}
        expect:
          - {use: reaches-transfer-track, with: {id: transfer, row: 1}}
          - use: duty-shown
            with: {id: leaving, row: 1, duty: leaving_service, name: {en: leaving service, zh: 退出正线服务}, after: transfer, within: $run_time}
          - {use: duty-without-comfort, with: {id: leaving-saloon, row: 2, after: leaving}}
      - action: {en: The train passes the entry signal, zh: 列车越过进场信号机}
        expect:
          - id: enters
            row: 11
            text: {en: It enters the depot, zh: 列车进入场内}
            point: signalling.on_track
            args: {track: yard}
            is: true
            within: $depot_run_time
          - use: duty-shown
            with: {id: in, row: 11, duty: depot_running, name: {en: depot running, zh: 场内运行}, after: enters}
          - {use: duty-without-comfort, with: {id: in-saloon, row: 12, after: in}}
      - action: {en: "The train stops on $zone, with a cleaning planned", zh: 列车在 $zone 停稳，有清扫计划}
        expect:
          - {use: stabled-after, with: {row: 7, after: enters}}
          - use: duty-shown
            with: {id: cleaning, row: 7, duty: cleaning, name: {en: cleaning, zh: 清扫/检修}, after: stabled, within: $departure_window}
          - {use: saloon-for-cleaning, with: {id: cleaning, after: cleaning, air: 8, main: 8, emergency: 8}}
      - action: {en: Plan it to leave in 10 minutes, zh: 计划列车 10 分钟后出库}
        do: {command: signalling.leave_depot, args: {notice: 10 min}}
        expect:
          - id: replanned
            row: 18
            text: {en: The central and depot ATS show standby, zh: 中央和车场 ATS 均显示待命}
            all:
              - {point: signalling.duty, is: standby}
              - {point: signalling.local_duty, is: standby}
            within: $response_time
          - {use: duty-without-comfort, with: {id: replanned-saloon, row: 17, after: replanned}}
  - id: siding
    title: {en: Into a siding, zh: 进入存车线}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_zone, of: siding}
    steps:
      - action: {en: The train ends its service for $siding, zh: 列车结束运营，计划进入 $siding}
        do: {command: signalling.end_service, of: siding}
        expect:
          - id: enters-siding
            row: 3
            text: {en: It runs into the siding, zh: 列车驶入存车线}
            point: signalling.in_zone
            of: siding
            becomes: true
            within: $run_time
          - use: duty-shown
            with: {id: to-siding, row: 3, duty: leaving_service, name: {en: leaving service, zh: 退出正线服务}, after: enters-siding}
          - {use: duty-without-comfort, with: {id: siding-saloon, row: 4, after: to-siding}}
      - action: {en: "The train stands in the siding, with no plan", zh: 列车在存车线停稳，无后续计划}
        expect:
          - id: sided
            row: 20
            text: {en: It has stopped, zh: 列车已停稳}
            point: signalling.stopped_at_zone
            of: siding
            is: true
            within: $run_time
          - {use: duty-shown, with: {id: idle, row: 20, duty: standby, name: {en: standby, zh: 待命}, after: sided}}
          - {use: duty-without-comfort, with: {id: idle-saloon, row: 19, after: idle}}
  - id: out
    title: {en: From sleep into service, zh: 唤醒至上线}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Wake the train from the depot ATS, zh: 在车场 ATS 上唤醒列车}
        do: {command: signalling.wake_up}
        expect:
          - id: awake
            indicator: wake_up
            row: 15
            text: {en: It wakes, zh: 唤醒成功}
            point: signalling.wake_state
            becomes: awake
            within: $wake_up_time
          - {use: duty-shown, with: {id: woken, row: 15, duty: standby, name: {en: standby, zh: 待命}, after: awake}}
          - {use: duty-without-comfort, with: {id: woken-saloon, row: 16, after: woken}}
      - action: {en: Let its planned departure come, zh: 等待计划出库时刻}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: leaves
            row: 9
            text: {en: It passes the shed's signal, zh: 列车越过出库信号机}
            point: signalling.in_zone
            becomes: false
            within: $depot_run_time
          - use: duty-shown
            with: {id: out, row: 9, duty: depot_running, name: {en: depot running, zh: 场内运行}, after: leaves}
          - {use: duty-without-comfort, with: {id: out-saloon, row: 10, after: out}}
      - action: {en: The train runs onto the transfer track, zh: 列车驶上转换轨}
        expect:
          - {use: reaches-transfer-track, with: {id: transfer-out, row: 5}}
          - use: duty-shown
            with: {id: service, row: 5, duty: main_line, name: {en: main-line service, zh: 正线服务}, after: transfer-out, within: $departure_window}
          - {use: saloon-in-service, with: {id: service, after: service, air: 6, main: 6, emergency: 6}}
  - id: wash
    title: {en: In the wash, zh: 洗车}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_wash}
    steps:
      - action: {en: Send the train to $wash, zh: 将列车发往 $wash}
        do: {command: signalling.send_to_wash}
        expect:
          - id: washing
            row: 13
            text: {en: The wash starts, zh: 洗车开始}
            point: wash.washing
            becomes: true
            within: $depot_run_time
          - {use: duty-shown, with: {id: wash-duty, row: 13, duty: washing, name: {en: washing, zh: 洗车}, after: washing}}
          - id: wash-saloon
            row: 14
            text: {en: Lights and air conditioning are off, zh: 照明、空调均关闭}
            all:
              - {point: vehicle.main_lights_on, is: false}
              - {point: vehicle.emergency_lights_on, is: false}
              - {point: vehicle.air_conditioning_on, is: false}
            after: wash-duty
            for: $watch_time
