id: B.13.1
family: operation
title: {en: Switch-over between the control centres, zh: 主备控制中心切换}
source: {standard: DBJ33-FAO, table: B.13.1}
note:
  en: >-
    Rows 2 to 10 stand beside the list of equipment; each holds the take-over and the FAM run for its set. The other
    results of step 1 are checked for every set. The ISCS and the PA are changed over by hand, as in tables D.3.1 and
    D.6.1. The duty is not moved back at the end.
  zh: 第 2 至 10 行对应设备清单，各检查该套设备的接替和 FAM 运行；第 1 步的其余结果对每套设备都检查。ISCS、PA 按表 D.3.1、D.6.1 人工切换。测试结束后不自动切回。
duration: 5 h
exclusive: true
subjects: [train, platform, intercom]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: application-main
    title: {en: "ATS application servers 1, 2", zh: ATS 应用服务器 1、2}
    steps:
      - use: centre-set-fails
        prefix: app12
        with: {row: 2, equipment: ats_application, units: main, partner: backup,
               name: {en: application servers 1 and 2, zh: 应用服务器 1、2}}
  - id: application-backup
    title: {en: "ATS application servers 3, 4", zh: ATS 应用服务器 3、4}
    steps:
      - use: centre-set-fails
        prefix: app34
        with: {row: 3, equipment: ats_application, units: backup, partner: main,
               name: {en: application servers 3 and 4, zh: 应用服务器 3、4}}
  - id: communication-main
    title: {en: "ATS communication servers 1, 2", zh: ATS 通信服务器 1、2}
    steps:
      - use: centre-set-fails
        prefix: com12
        with: {row: 4, equipment: ats_communication, units: main, partner: backup,
               name: {en: communication servers 1 and 2, zh: 通信服务器 1、2}}
  - id: communication-backup
    title: {en: "ATS communication servers 3, 4", zh: ATS 通信服务器 3、4}
    steps:
      - use: centre-set-fails
        prefix: com34
        with: {row: 5, equipment: ats_communication, units: backup, partner: main,
               name: {en: communication servers 3 and 4, zh: 通信服务器 3、4}}
  - id: interface-main
    title: {en: "ATS interface servers 1, 2", zh: ATS 接口服务器 1、2}
    steps:
      - use: centre-set-fails
        prefix: if12
        with: {row: 6, equipment: ats_interface, units: main, partner: backup,
               name: {en: interface servers 1 and 2, zh: 接口服务器 1、2}}
  - id: interface-backup
    title: {en: "ATS interface servers 3, 4", zh: ATS 接口服务器 3、4}
    steps:
      - use: centre-set-fails
        prefix: if34
        with: {row: 7, equipment: ats_interface, units: backup, partner: main,
               name: {en: interface servers 3 and 4, zh: 接口服务器 3、4}}
  - id: iscs-main
    title: {en: "ISCS servers 1, 2", zh: ISCS 服务器 1、2}
    steps:
      - use: centre-set-switched
        prefix: iscs12
        with: {row: 8, equipment: iscs_server, units: main, partner: backup, discipline: iscs,
               name: {en: ISCS servers 1 and 2, zh: 综合监控服务器 1、2}}
  - id: iscs-backup
    title: {en: "ISCS servers 3, 4", zh: ISCS 服务器 3、4}
    steps:
      - use: centre-set-switched
        prefix: iscs34
        with: {row: 9, equipment: iscs_server, units: backup, partner: main, discipline: iscs,
               name: {en: ISCS servers 3 and 4, zh: 综合监控服务器 3、4}}
  - id: pis-1
    title: {en: PIS server 1, zh: PIS 服务器 1}
    steps:
      - use: centre-set-fails
        prefix: pis1
        with: {row: 10, equipment: pis_server, units: "1", partner: "2", discipline: telecom,
               name: {en: PIS server 1, zh: 乘客信息服务器 1}}
  - id: pis-2
    title: {en: PIS server 2, zh: PIS 服务器 2}
    steps:
      - use: centre-set-fails
        prefix: pis2
        with: {row: 1, equipment: pis_server, units: "2", partner: "1", discipline: telecom,
               name: {en: PIS server 2, zh: 乘客信息服务器 2}}
  - id: pa
    title: {en: PA host, zh: PA 主机}
    steps:
      - use: centre-set-switched
        prefix: pa
        with: {row: 1, equipment: pa_host, units: main, partner: backup, discipline: telecom,
               name: {en: the main centre's PA host, zh: 主用中心广播主机}}
  - id: radio-1
    title: {en: Radio server 1, zh: 无线服务器 1}
    steps:
      - use: centre-set-fails
        prefix: radio1
        with: {row: 1, equipment: radio_server, units: "1", partner: "2", discipline: telecom,
               name: {en: radio server 1, zh: 无线服务器 1}}
  - id: radio-main
    title: {en: "Radio servers 1, 2", zh: 无线服务器 1、2}
    steps:
      - use: centre-set-fails
        prefix: radio12
        with: {row: 1, equipment: radio_server, units: main, partner: backup, discipline: telecom,
               name: {en: radio servers 1 and 2, zh: 无线服务器 1、2}}
  - id: radio-backup
    title: {en: "Radio servers 3, 4", zh: 无线服务器 3、4}
    steps:
      - use: centre-set-fails
        prefix: radio34
        with: {row: 1, equipment: radio_server, units: backup, partner: main, discipline: telecom,
               name: {en: radio servers 3 and 4, zh: 无线服务器 3、4}}
  - id: clock
    title: {en: Clock, zh: 时钟}
    steps:
      - use: centre-set-fails
        prefix: clock
        with: {row: 1, equipment: clock, units: main, partner: backup, discipline: telecom,
               name: {en: the main centre's master clock, zh: 主用中心母钟}}
  - id: lte-main
    title: {en: LTE cores of the main centre, zh: 主用中心 LTE 核心网}
    steps:
      - use: lte-cores-off
        prefix: lte-main
        first_row: 17
        with: {centre: main, other: backup, moves: lte_core_a, stays: lte_core_b, moving: A, staying: B,
               name: {en: main centre, zh: 主用中心}}
  - id: lte-backup
    title: {en: LTE cores of the backup centre, zh: 备用中心 LTE 核心网}
    steps:
      - use: lte-cores-off
        prefix: lte-backup
        first_row: 20
        with: {centre: backup, other: main, moves: lte_core_b, stays: lte_core_a, moving: B, staying: A,
               name: {en: backup centre, zh: 备用中心}}
