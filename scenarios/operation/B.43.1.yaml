id: B.43.1
family: operation
title: {en: Monitoring of key equipment, zh: 关键设备状态监视}
source: {standard: DBJ33-FAO, table: B.43.1}
note:
  en: >-
    Monitoring is proved by stopping one unit at a time. The ZC, the interlocking and the station's ATS are those of the
    chosen platform. The overhead line is switched by the power dispatcher, under the site's permit.
  zh: 通过逐台停用来验证监视功能。ZC、联锁和车站 ATS 取所选站台的设备。接触网停送电由电调按现场作业令执行。
duration: 4 h
exclusive: true
subjects: [platform, zone]
params:
  ats_servers:
    default: [1, 2, 3, 4]
    text: {en: Numbers of the central ATS servers of each kind, zh: 各类中央 ATS 服务器的编号}
    source: DBJ33-FAO table B.13.1
  ats_workstations:
    default: [1, 2, 3, 4]
    text: {en: Numbers of the central ATS workstations, zh: 中央 ATS 工作站的编号}
    source: faoctl sample
sections:
  - id: centre
    title: {en: The centre's ATS, zh: 中央 ATS}
    steps:
      - for_each:
          - {id: ats_application, name: {en: the application servers, zh: 应用服务器}}
          - {id: ats_communication, name: {en: the communication servers, zh: 通信服务器}}
          - {id: ats_interface, name: {en: the interface servers, zh: 接口服务器}}
          - {id: ats_database, name: {en: the database servers, zh: 数据库服务器}}
        independent: true
        steps:
          - use: monitoring-follows
            prefix: $item.id
            with: {row: 1, name: $item.name, equipment: $item.id, units: $ats_servers}
      - use: monitoring-follows
        prefix: ats_workstation
        with: {row: 2, equipment: ats_workstation, units: $ats_workstations,
               name: {en: the central workstations, zh: 中央工作站}}
  - id: station
    title: {en: The station's signalling, zh: 车站信号设备}
    setup:
      - {command: signalling.clear_platform}
    steps:
      - {use: local-units-monitored, with: {site: station}}
  - id: overhead-line
    title: {en: The overhead line, zh: 接触网}
    steps:
      - action: {en: Switch off the overhead line of $zone, zh: $zone 接触网停电}
        do: {command: signalling.inject_zone_fault, args: {fault: line_dead}}
        expect:
          - {id: ats-dead, row: 5, text: {en: The ATS shows it dead, zh: ATS 显示无电},
             point: systems.line_live, args: {desk: central_ats}, becomes: false, within: $alarm_time}
          - {id: iscs-dead, row: 5, discipline: iscs, text: {en: The ISCS shows it dead, zh: ISCS 显示无电},
             point: systems.line_live, args: {desk: central_iscs}, becomes: false, within: $alarm_time}
      - action: {en: Switch it on again, zh: 恢复送电}
        do: {command: signalling.clear_zone_fault, args: {fault: line_dead}}
        expect:
          - id: live
            row: 5
            text: {en: Both show it live, zh: 两处均显示带电}
            all:
              - {point: systems.line_live, args: {desk: central_ats}, is: true}
              - {point: systems.line_live, args: {desk: central_iscs}, is: true}
            within: $alarm_time
