id: D.71.1
family: fault
title: {en: The depot's ISCS servers fail, zh: 车场 ISCS 服务器故障}
source: {standard: DBJ33-FAO, table: D.71.1}
duration: 20 min
subjects: [depot]
requires:
  - {point: systems.depot_alarm, args: {desk: nms, equipment: local_iscs_server}, is: false, within: $boot_time}
steps:
  - {use: on-duty, with: {id: ready, site: depot, equipment: local_iscs_server, discipline: iscs}}
  - action: {en: Cut off server 1, zh: 断开 1 号服务器}
    do: {command: systems.stop_depot, args: {equipment: local_iscs_server, units: "1"}}
    expect:
      - use: takes-over
        with: {id: second, row: 1, site: depot, equipment: local_iscs_server, units: "2", discipline: iscs,
               text: {en: Server 2 takes over by itself, zh: 2 号服务器自动接替}}
      - use: desks-report
        with: {id: first, row: 2, site: depot, equipment: local_iscs_server, desks: [nms], discipline: iscs}
  - action: {en: Cut off server 2 as well, zh: 再断开 2 号服务器}
    do: {command: systems.stop_depot, args: {equipment: local_iscs_server, units: "2"}}
    expect:
      - {use: unit-reported, with: {id: both, row: 3, site: depot, equipment: local_iscs_server, unit: "2"}}
      - use: local-links-up
        with: {id: centre, row: 4, site: depot, desk: central_iscs, on: {en: the central ISCS, zh: 中央 ISCS}}
