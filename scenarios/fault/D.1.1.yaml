id: D.1.1
family: fault
title: {en: Central ATS servers fail, zh: 中央 ATS 服务器故障}
source: {standard: DBJ33-FAO, table: D.1.1}
note:
  en: Of the ISCS's ten linkages, two are triggered and watched; a person goes through the rest.
  zh: ISCS 的十项联动中，两项由程序触发并监视，其余由人工逐项查看。
duration: 4 h
exclusive: true
subjects:
  - train
  - {role: second, kind: train}
  - {kind: platform, where: {turnback: none}}
  - {role: ahead, kind: platform, from: platform.next}
  - {role: terminus, kind: platform, where: {turnback: [front, rear]}}
  - {kind: section, from: platform.section}
  - {role: other_section, kind: section, from: ahead.section}
  - {kind: zone, where: {area: depot}}
  - door
  - {role: other_door, kind: door}
  - intercom
sections:
  - id: application
    title: {en: Application servers, zh: 应用服务器}
    setup:
      - {command: signalling.clear_platform, of: terminus}
      - {command: signalling.place_before_platform}
      - {command: signalling.place_dwelling, of: [second, ahead]}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop the application servers of both centres, zh: 停用两个中心的全部应用服务器}
        do: {command: systems.stop_centre, args: {equipment: ats_application, units: all}}
        expect:
          - {use: desks-report, with: {id: application, row: 1, equipment: ats_application, desks: [ats_maintenance]}}
          - {use: desk-blank, with: {id: grey, row: 2, desk: central_ats, text: {en: The ATS greys out, zh: ATS 界面变灰}}}
          - {id: no-train, row: 3, text: {en: It shows the train no more, zh: 不再显示列车},
             point: systems.train_shown, args: {desk: central_ats}, becomes: false, within: $equipment_alarm_time}
          - id: cut-off
            row: 3
            discipline: signalling
            text: {en: "The ISCS, the PIS and the PA lose contact with it", zh: ISCS、PIS、PA 与 ATS 失联}
            all:
              - {point: systems.centre_link, args: {system: iscs, peer: ats}, is: none}
              - {point: systems.centre_link, args: {system: pis, peer: ats}, is: none}
              - {point: systems.centre_link, args: {system: pa, peer: ats}, is: none}
            within: $equipment_alarm_time
          - {use: held-without-ats, prefix: application, first_row: 4}
      - action: {en: Try to set a hold on the central ATS, zh: 尝试在中央 ATS 上扣车}
        do: {command: signalling.hold_platform}
        expect:
          - {id: no-control, row: 2, text: {en: It has no effect, zh: 操作无效},
             point: signalling.platform_held, is: false, for: $response_time}
      - {use: linkages-lost, prefix: application, with: {row: 7}}
      - action: {en: "Take emergency control, and set automatic routes", zh: 车站转紧急站控，设置自动进路}
        do:
          - {command: signalling.take_station_control, args: {mode: emergency}}
          - {command: signalling.set_route_mode, args: {mode: through}}
          - {command: signalling.take_station_control, of: terminus, args: {mode: emergency}}
          - {command: signalling.set_route_mode, of: terminus, args: {mode: turnback}}
        expect:
          - id: through
            row: 8
            text: {en: $platform is under emergency control with a through route, zh: $platform 为紧急站控、自动通过}
            all:
              - {point: signalling.station_control, is: emergency}
              - {point: signalling.route_mode, is: through}
            within: $route_time
          - id: turnback
            row: 8
            text: {en: $terminus is under emergency control with a turn-back route, zh: $terminus 为紧急站控、自动折返}
            all:
              - {point: signalling.station_control, of: terminus, is: emergency}
              - {point: signalling.route_mode, of: terminus, is: turnback}
            within: $route_time
  - id: communication
    title: {en: Communication servers, zh: 通信服务器}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.place_dwelling, of: [second, ahead]}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop the communication servers of both centres, zh: 停用两个中心的全部通信服务器}
        do: {command: systems.stop_centre, args: {equipment: ats_communication, units: all}}
        expect:
          - use: desks-report
            with: {id: communication, row: 9, equipment: ats_communication, desks: [ats_maintenance]}
          - {use: desks-report, with: {id: communication, row: 10, equipment: ats_communication, desks: [central_ats]}}
          - {use: held-without-ats, prefix: communication, first_row: 11}
      - action: {en: Try to apply the emergency brake from the ATS, zh: 尝试在 ATS 上施加紧急制动}
        do: {command: signalling.apply_remote_brake}
        expect:
          - {id: no-order, row: 18, text: {en: The order does not reach the train, zh: 列车收不到该指令},
             point: signalling.remote_brake_order, is_not: apply, for: $response_time}
  - id: isolation
    title: {en: "Communication servers: isolated doors", zh: 通信服务器：对位隔离}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action:
          en: Stop the communication servers, then isolate train door $door and platform door $other_door
          zh: 停用全部通信服务器，再隔离 $door 号车门和 $other_door 号站台门
        do:
          - {command: systems.stop_centre, args: {equipment: ats_communication, units: all}}
          - {command: vehicle.isolate_door, args: {door: $door}}
          - {command: psd.set_lcb, args: {door: $other_door, position: isolated}}
        expect:
          - {use: stops-at-platform, prefix: isolation, with: {row: 14}}
          - id: both-isolated
            row: 14
            text: {en: Each of the two doors is isolated, zh: 两道门各自已隔离}
            all:
              - {point: vehicle.door_state, args: {door: $door}, is: isolated}
              - {point: psd.door_state, args: {door: $other_door}, is: isolated}
            within: $response_time
          - {id: psd-unpaired, row: 14, text: {en: The platform door that faces train door $door opens,
             zh: 正对 $door 号车门的站台门照常打开},
             point: psd.door_open, args: {door: $door}, is: true, after: isolation-stops, within: $door_time}
          - {id: door-unpaired, row: 15, text: {en: The train door that faces platform door $other_door opens,
             zh: 正对 $other_door 号站台门的车门照常打开},
             point: vehicle.door_open, args: {door: $other_door}, is: true, after: isolation-stops, within: $door_time}
  - id: orders
    title: {en: "Communication servers: limits and authorisation", zh: 通信服务器：限速与授权}
    setup:
      - {command: signalling.clear_section}
      - {command: signalling.clear_section, of: other_section}
    steps:
      - action: {en: Limit $section and revoke its authorisation, zh: 对 $section 设置限速并撤销其授权}
        do:
          - {command: signalling.set_temporary_limit, args: {desk: central_ats, speed: 40 km/h}}
          - {command: signalling.revoke_section_fao}
        expect:
          - id: in-force
            text: {en: Both take effect, zh: 两项均生效}
            all:
              - {point: signalling.temporary_limit, is: 40 km/h}
              - {point: signalling.section_fao_granted, is: false}
            within: $response_time
            critical: true
      - action: {en: Stop the communication servers of both centres, zh: 停用两个中心的全部通信服务器}
        do: {command: systems.stop_centre, args: {equipment: ats_communication, units: all}}
      - use: orders-lost
        with: {id: central, row: 16, desk: central_ats, on: {en: the central ATS, zh: 中央 ATS}}
      - use: orders-lost
        with: {id: local, row: 17, desk: local_ats, on: {en: the station ATS, zh: 车站 ATS}}
  - id: interface
    title: {en: Interface servers, zh: 接口服务器}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop the interface servers of both centres, zh: 停用两个中心的全部接口服务器}
        do: {command: systems.stop_centre, args: {equipment: ats_interface, units: all}}
        expect:
          - {use: desks-report, with: {id: interface, row: 19, equipment: ats_interface, desks: [ats_maintenance]}}
          - {use: stops-at-platform, with: {row: 20}}
          - use: arrival-untold
            with: {id: silent, row: 20, point: pa_pis.platform_announcement,
                   text: {en: Its arrival is not announced, zh: 站台没有到站广播}}
          - use: arrival-untold
            with: {id: blank, row: 21, point: pa_pis.platform_display,
                   text: {en: The displays do not show it arriving, zh: 站台 PIS 不显示列车到站}}
          - {id: radio-lost, row: 22, discipline: telecom,
             text: {en: The radio console does not follow it in, zh: 无线调度台上位置不更新},
             point: systems.train_position, args: {desk: radio_console}, is_not: $platform, after: stops,
             for: $watch_time}
          - {id: iph-lost, row: 23, discipline: telecom, text: {en: Nor does the IPH desk, zh: IPH 终端上位置不更新},
             point: systems.train_position, args: {desk: iph}, is_not: $platform, after: stops, for: $watch_time}
          - {id: iscs-lost, row: 24, text: {en: The ISCS shows its link to the ATS down, zh: ISCS 显示 ATS 接口中断},
             point: systems.centre_link, args: {system: iscs, peer: ats}, becomes: none, within: $equipment_alarm_time}
      - {use: linkages-lost, prefix: interface, with: {row: 27}}
  - id: channel-out
    title: {en: "Interface servers: out of the depot", zh: 接口服务器：列车出场}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: "Stop the interface servers, and run the train out to $platform", zh: 停用全部接口服务器，列车出场至 $platform}
        do:
          - {command: systems.stop_centre, args: {equipment: ats_interface, units: all}}
          - {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - {id: out, row: 25, text: {en: It reaches the main line, zh: 列车到达正线},
             point: signalling.stopped_at_platform, becomes: true, within: $slow_run_time}
          - {id: depot-channel, row: 25, discipline: telecom,
             text: {en: Its radio stays on the depot's channel, zh: 车载台一直是车场频道},
             point: signalling.radio_channel, is: depot, until: out}
  - id: channel-in
    title: {en: "Interface servers: into the depot", zh: 接口服务器：列车回场}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: "Stop the interface servers, and run the train in to $zone", zh: 停用全部接口服务器，列车回场至 $zone}
        do:
          - {command: systems.stop_centre, args: {equipment: ats_interface, units: all}}
          - {command: signalling.return_to_depot}
        expect:
          - {id: in, row: 26, text: {en: It reaches its track, zh: 列车到达股道},
             point: signalling.stopped_at_zone, becomes: true, within: $depot_run_time}
          - {id: line-channel, row: 26, discipline: telecom,
             text: {en: Its radio stays on the main line's channel, zh: 车载台一直是正线频道},
             point: signalling.radio_channel, is: main_line, until: in}
  - id: database
    title: {en: Database servers, zh: 数据库服务器}
    steps:
      - action: {en: Stop the database servers of both centres, zh: 停用两个中心的全部数据库服务器}
        do: {command: systems.stop_centre, args: {equipment: ats_database, units: all}}
        expect:
          - use: desk-blank
            with: {id: no-reports, row: 28, desk: ats_reports, text: {en: Reports cannot be opened, zh: 报表打不开}}
          - {use: desks-report, with: {id: database, row: 29, equipment: ats_database, desks: [central_ats]}}
          - {use: desks-report, with: {id: database, row: 30, equipment: ats_database, desks: [ats_maintenance]}}
