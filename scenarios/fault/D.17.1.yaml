id: D.17.1
family: fault
title: {en: A station's ATS servers fail, zh: 车站 ATS 服务器故障}
source: {standard: DBJ33-FAO, table: D.17.1}
note:
  en: Stop the servers after the route into the platform is set, and before the route out of it is.
  zh: 须在进站进路已排出、发车进路尚未触发时停用服务器。
duration: 30 min
exclusive: true
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.route_to_platform, is: true}
steps:
  - action: {en: Stop the station's ATS servers, zh: 停用该站的 ATS 服务器}
    do: {command: systems.stop_station, args: {equipment: local_ats_server, units: all}}
    expect:
      - use: desks-report
        with: {id: alarm, row: 1, site: station, equipment: local_ats_server,
               desks: [central_ats, local_ats, ats_maintenance]}
      - use: desk-blank
        with: {id: grey, row: 2, site: station, desk: central_ats, text: {en: Its area greys out, zh: 该站区域变灰}}
      - {use: stops-at-platform, with: {row: 3}}
      - id: no-route
        row: 2
        text: {en: "No route out is set by itself, so the train stays", zh: 发车进路不自动排出，列车留在站台}
        all:
          - {point: signalling.exit_route_set, is: false}
          - {point: signalling.stopped_at_platform, is: true}
        after: stops
        for: $run_time
  - action: {en: The station takes emergency control, zh: 车站转为紧急站控}
    do: {command: signalling.take_station_control, args: {mode: emergency}}
    expect:
      - {id: emergency, row: 4, text: {en: It has control, zh: 转换成功},
         point: signalling.station_control, becomes: emergency, within: $response_time}
  - action: {en: Set the route out by hand, zh: 人工办理发车进路}
    do: {command: signalling.set_exit_route}
    expect:
      - {id: route, row: 5, text: {en: It is set, zh: 进路排出},
         point: signalling.exit_route_set, becomes: true, within: $route_time}
