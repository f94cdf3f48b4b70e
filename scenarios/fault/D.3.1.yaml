id: D.3.1
family: fault
title: {en: Central ISCS servers fail, zh: 中央 ISCS 服务器故障}
source: {standard: DBJ33-FAO, table: D.3.1}
duration: 60 min
exclusive: true
subjects: [train, platform, intercom]
setup:
  - {command: signalling.place_at_platform}
  - {command: systems.switch_centre, args: {equipment: pa_host, units: main}}
steps:
  - {use: on-duty, with: {id: ready, equipment: iscs_server, discipline: iscs}}
  - action: {en: Cut off server 1 in the main centre, zh: 断开主用中心 1 号服务器}
    do: {command: systems.stop_centre, args: {equipment: iscs_server, units: "1"}}
    expect:
      - use: takes-over
        with: {id: second, row: 1, equipment: iscs_server, units: "2", discipline: iscs,
               text: {en: Server 2 takes over by itself, zh: 2 号服务器自动接替}}
      - {use: iscs-linked, with: {id: linked, row: 1}}
      - {id: pa, row: 1, text: {en: The PA is in contact too, zh: 与 PA 的通信也正常}, point: systems.centre_link,
         args: {system: iscs, peer: pa}, is: main, after: second, within: $response_time, for: $watch_time}
      - {use: desks-report, with: {id: first, row: 2, equipment: iscs_server, desks: [nms], discipline: iscs}}
  - action: {en: Cut off server 2 as well, zh: 再断开 2 号服务器}
    do: {command: systems.stop_centre, args: {equipment: iscs_server, units: "2"}}
    expect:
      - {use: unit-reported, with: {id: second-reported, row: 3, equipment: iscs_server, unit: "2"}}
      - use: desk-blank
        with: {id: offline, row: 4, desk: central_iscs, discipline: iscs,
               text: {en: The central ISCS shows its data offline, zh: 中央 ISCS 提示离线}}
  - {use: works-without-iscs, first_row: 5}
  - action: {en: Change the workstation to the backup centre and log in again, zh: 将工作站改连备用中心，重新登录}
    do: {command: systems.switch_centre, args: {equipment: iscs_server, units: backup}}
    expect:
      - {use: takes-over, with: {id: backup, row: 4, equipment: iscs_server, discipline: iscs}}
      - {use: iscs-linked, with: {id: backup-linked, row: 9}}
  - action: {en: Cut off server 3 in the backup centre, zh: 断开备用中心 3 号服务器}
    do: {command: systems.stop_centre, args: {equipment: iscs_server, units: "3"}}
    expect:
      - use: takes-over
        with: {id: fourth, row: 10, equipment: iscs_server, units: "4", discipline: iscs,
               text: {en: Server 4 takes over by itself, zh: 4 号服务器自动接替}}
      - {use: iscs-linked, with: {id: still-linked, row: 10}}
      - {use: unit-reported, with: {id: third-reported, row: 11, equipment: iscs_server, unit: "3"}}
  - action: {en: Cut off server 4 as well, zh: 再断开 4 号服务器}
    do: {command: systems.stop_centre, args: {equipment: iscs_server, units: "4"}}
    expect:
      - {use: unit-reported, with: {id: fourth-reported, row: 12, equipment: iscs_server, unit: "4"}}
