id: B.11.1
family: operation
title: {en: Changes of duty, zh: 列车工况自动转换}
source: {standard: DBJ33-FAO, table: B.11.1}
duration: 90 min
note:
  en: Rows 22 to 24 follow the `cleaning_` parameters, since clause 5.2.8 states the opposite of this table. Choose a platform next to the depot and the siding.
  zh: 第 22 至 24 行按清扫工况的参数判定，因 5.2.8 条与本表相反。请选择邻近场段和存车线的站台。
subjects:
  - train
  - {kind: zone, where: {area: depot}, same: depot}
  - {role: siding, kind: zone, where: {area: mainline}}
  - platform
  - {kind: wash, same: depot}
sections:
  - id: out
    title: {en: From sleep into service, zh: 唤醒至上线}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Wake the train, zh: 唤醒列车}
        do: {command: signalling.wake_up}
        expect:
          - id: woken
            row: 1
            text: {en: It stands by in FAM, zh: 列车以 FAM 待命}
            all:
              - {point: signalling.duty, is: standby}
              - {point: signalling.driving_mode, is: FAM}
            within: $wake_up_time
          - {use: saloon-idle, with: {id: woken, after: woken, air: 2, main: 3, emergency: 4}}
      - action: {en: Let its planned departure come, zh: 等待计划出库时刻}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - id: out
            row: 5
            text: {en: It changes to depot running as it leaves, zh: 出库时转为场内运行}
            point: signalling.duty
            becomes: depot_running
            within: $depot_run_time
          - {use: saloon-idle, with: {id: out, after: out, air: 6, main: 7, emergency: 8}}
      - action: {en: The train runs onto the transfer track, zh: 列车驶上转换轨}
        expect:
          - id: service
            row: 9
            text: {en: There it changes to main-line service, zh: 在此转为正线服务}
            all:
              - {point: signalling.duty, is: main_line}
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
            within: $depot_run_time
          - {use: saloon-in-service, with: {id: service, after: service, air: 10, main: 11, emergency: 12}}
  - id: in
    title: {en: From service to cleaning, zh: 下线至清扫}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_zone}
      - {command: signalling.plan_cleaning}
    steps:
      - action: {en: The train ends its service and runs onto the transfer track, zh: 列车结束运营，驶上转换轨}
        do: {command: signalling.end_service}
        expect:
          - id: leaving
            row: 13
            text: {en: There it changes to leaving service, zh: 在此转为退出正线服务}
            all:
              - {point: signalling.duty, is: leaving_service}
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
            within: $depot_run_time
          - {use: saloon-idle, with: {id: leaving, after: leaving, air: 14, main: 15, emergency: 16}}
      - action: {en: The train passes the entry signal, zh: 列车越过入段信号机}
        expect:
          - id: in
            row: 17
            text: {en: It changes to depot running, zh: 转为场内运行}
            all:
              - {point: signalling.duty, is: depot_running}
              - {point: signalling.on_track, args: {track: yard}, is: true}
            within: $depot_run_time
          - {use: saloon-idle, with: {id: in, after: in, air: 18, main: 19, emergency: 20}}
      - action: {en: The train stops on $zone, zh: 列车在 $zone 停稳}
        expect:
          - id: cleaning
            row: 21
            text: {en: There it changes to cleaning, zh: 在此转为清扫/检修}
            all:
              - {point: signalling.duty, is: cleaning}
              - {point: signalling.stopped_at_zone, is: true}
            within: $depot_run_time
          - {use: saloon-for-cleaning, with: {id: cleaning, after: cleaning, air: 22, main: 23, emergency: 24}}
  - id: siding
    title: {en: Into a siding, zh: 进入存车线}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_zone, of: siding}
    steps:
      - action: {en: The train ends its service for $siding, zh: 列车结束运营，计划进入 $siding}
        do: {command: signalling.end_service, of: siding}
        expect:
          - id: to-siding
            row: 25
            text: {en: It changes to leaving service, zh: 转为退出正线服务}
            point: signalling.duty
            becomes: leaving_service
            within: $run_time
          - id: heads-in
            row: 26
            text: {en: It sets off for the siding by itself, zh: 列车自行驶向存车线}
            all:
              - {point: signalling.route_to_zone, of: siding, is: true}
              - {point: vehicle.speed, above: 1 km/h}
            within: $run_time
          - {use: saloon-idle, with: {id: to-siding, after: to-siding, air: 27, main: 28, emergency: 29}}
      - action: {en: The train stops in the siding, zh: 列车在存车线停稳}
        expect:
          - id: sided
            row: 30
            text: {en: There it stands by, zh: 在此转为待命}
            all:
              - {point: signalling.duty, is: standby}
              - {point: signalling.stopped_at_zone, of: siding, is: true}
            within: $run_time
          - {use: saloon-idle, with: {id: sided, after: sided, air: 31, main: 32, emergency: 33}}
  - id: wash
    title: {en: To the wash, zh: 前往洗车}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_wash}
    steps:
      - action: {en: Send the train to $wash, zh: 将列车发往 $wash}
        do: {command: signalling.send_to_wash}
        expect:
          - {use: heads-for, with: {id: to-wash, row: 34, bound: signalling.bound_for_wash, place: $wash}}
      - action: {en: The train stops at the signal before the plant, zh: 列车停在洗车库信号机前}
        expect:
          - id: washing-duty
            row: 35
            text: {en: There the depot ATS shows the washing duty, zh: 此时车场 ATS 显示洗车工况}
            all:
              - {point: signalling.local_duty, is: washing}
              - {point: signalling.at_wash_signal, is: true}
            within: $depot_run_time
          - {use: wash-services-off, first_row: 36}
