id: D.66.1
family: fault
title: {en: The depot's ATS servers fail, zh: 车场 ATS 服务器故障}
source: {standard: DBJ33-FAO, table: D.66.1}
note:
  en: Row 7 needs a second depot; on a line with one, mark it NA.
  zh: 第 7 行需要另一座车场；只有一座车场时记为不适用。
duration: 50 min
exclusive: true
subjects:
  - train
  - {kind: zone, where: {area: depot}}
  - {kind: depot, from: zone.depot}
  - platform
setup:
  - {command: signalling.place_before_zone}
  - {command: signalling.reserve_depot}
sections:
  - id: half
    title: {en: One server, zh: 单系}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: half-fails
        with: {site: depot, equipment: local_ats_server, name: {en: the depot's ATS, zh: 车场 ATS 服务器},
               desks: &desks [central_ats, local_ats, ats_maintenance]}
  - id: both
    title: {en: Both servers, zh: 双系}
    requires:
      - {point: signalling.route_to_zone, is: true}
    steps:
      - action: {en: Stop both servers while the train runs on its route, zh: 列车沿已排进路运行时停用两台服务器}
        do: {command: systems.stop_depot, args: {equipment: local_ats_server, units: all}}
        expect:
          - {use: desks-report, with: {id: both, row: 3, site: depot, equipment: local_ats_server, desks: *desks}}
          - {id: stabled, row: 5, text: {en: The route holds and the train reaches $zone, zh: 进路保持，列车到达 $zone},
             point: signalling.stopped_at_zone, becomes: true, within: $depot_run_time}
          - {use: unaffected-until, with: {row: 5, until: stabled}}
      - action: {en: Let a planned departure of the train fall due, zh: 使该车的计划出库时刻到来}
        do: {command: signalling.leave_depot, args: {notice: 30 s}}
        expect:
          - {id: no-route, row: 6, text: {en: No route is set by itself, zh: 进路不自动排出},
             point: signalling.zone_signal_clear, is: false, for: $run_time}
      - action: {en: Take emergency control and set a route by hand, zh: 转紧急站控，人工办理一条进路}
        do:
          - {command: signalling.take_depot_control, args: {mode: emergency}}
          - {command: signalling.send_to_track, args: {track: headshunt}}
        expect:
          - {id: emergency, row: 4, text: {en: The depot is under emergency control, zh: 车场处于紧急站控},
             point: signalling.depot_control, becomes: emergency, within: $response_time}
          - {id: route, row: 4, text: {en: The route is set, zh: 进路排出},
             point: signalling.route_to_track, args: {track: headshunt}, becomes: true, within: $route_time}
      - action: {en: Draw up this depot's plan on another depot's ATS, zh: 在另一车场的 ATS 上编制本场计划}
        expect:
          - {id: plan, row: 7, discipline: signalling,
             text: {en: Departures and returns can be planned there, zh: 可以编制出库、回库计划}}
