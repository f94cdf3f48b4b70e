id: D.6.1
family: fault
title: {en: Moving to the backup centre, zh: 启用备用控制中心}
source: {standard: DBJ33-FAO, table: D.6.1}
note:
  en: Rows 23, 28 and 32 share one failure of the main centre's ATS interface servers, in the last section.
  zh: 第 23、28、32 行合用一次主用中心 ATS 接口服务器故障，放在最后一个分段。
duration: 5 h
exclusive: true
subjects: [train]
params:
  wlan_switch_time:
    default: 5 min
    text: {en: Time for the backup centre's WLAN controllers to take over, zh: 备用中心 WLAN 控制器接替的时间}
    source: DBJ33-FAO table D.6.1
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: application
    title: {en: ATS application servers, zh: ATS 应用服务器}
    steps:
      - use: ats-moves-to-backup
        prefix: application
        with: {equipment: ats_application, name: {en: application servers, zh: 应用服务器}}
  - id: communication
    title: {en: ATS communication servers, zh: ATS 通信服务器}
    steps:
      - use: ats-moves-to-backup
        prefix: communication
        first_row: 6
        with: {equipment: ats_communication, name: {en: communication servers, zh: 通信服务器}}
  - id: interface
    title: {en: ATS interface servers, zh: ATS 接口服务器}
    steps:
      - use: ats-moves-to-backup
        prefix: interface
        first_row: 11
        with: {equipment: ats_interface, name: {en: interface servers, zh: 接口服务器}}
  - id: iscs
    title: {en: ISCS servers, zh: ISCS 服务器}
    setup:
      - {command: systems.switch_centre, args: {equipment: ats_interface, units: main}}
      - {command: systems.switch_centre, args: {equipment: cctv_server, units: main}}
    steps:
      - {use: on-duty, with: {id: iscs-ready, equipment: iscs_server, discipline: iscs}}
      - action: {en: Stop the main centre's ISCS servers, zh: 停用主用中心的 ISCS 服务器}
        do: {command: systems.stop_centre, args: {equipment: iscs_server, units: main}}
        expect:
          - {use: desks-report, with: {id: iscs, row: 16, equipment: iscs_server, desks: [central_iscs]}}
      - action: {en: Change to the backup centre's, zh: 改用备用中心的服务器}
        do: {command: systems.switch_centre, args: {equipment: iscs_server, units: backup}}
        expect:
          - {use: takes-over, with: {id: iscs-backup, row: 17, equipment: iscs_server, discipline: iscs}}
          - {id: iscs-ats, row: 18, text: {en: It connects to the main centre's ATS, zh: 连上主用中心的 ATS},
             point: systems.centre_link, args: {system: iscs, peer: ats}, is: main, after: iscs-backup,
             within: $switch_over_time}
          - {id: iscs-cctv, row: 19, text: {en: It connects to the main centre's CCTV, zh: 连上主用中心的 CCTV},
             point: systems.centre_link, args: {system: iscs, peer: cctv}, is: main, after: iscs-backup,
             within: $switch_over_time}
  - id: pis
    title: {en: PIS server, zh: PIS 服务器}
    steps:
      - use: telecom-moves-to-backup
        prefix: pis
        first_row: 20
        with: {equipment: pis_server, name: {en: PIS server, zh: 乘客信息服务器}}
      - {use: restored-and-switched, prefix: pis, with: {row: 22, equipment: pis_server}}
  - id: wlan
    title: {en: WLAN controllers, zh: WLAN 控制器}
    steps:
      - {use: on-duty, with: {id: wlan-ready, equipment: wlan_controller, discipline: telecom}}
      - action: {en: Stop both WLAN controllers of the main centre, zh: 停用主用中心两台 WLAN 控制器}
        do: {command: systems.stop_centre, args: {equipment: wlan_controller, units: main}}
        expect:
          - use: takes-over
            with: {id: wlan-backup, row: 24, equipment: wlan_controller, discipline: telecom, within: $wlan_switch_time}
  - id: pa
    title: {en: PA, zh: 广播}
    steps:
      - {use: on-duty, with: {id: pa-ready, equipment: pa_host, discipline: telecom}}
      - action: {en: Stop the main centre's PA interface boards, zh: 停用主用中心的 PA 接口板}
        do: {command: systems.stop_centre, args: {equipment: pa_host, units: main}}
        expect:
          - {use: desks-report, with: {id: pa, row: 25, equipment: pa_host, desks: [central_iscs]}}
          - id: pa-stays-down
            row: 26
            discipline: telecom
            text: {en: "The backup stays idle, and the PA is out of contact", zh: 备用中心不接替，PA 处于失联}
            all:
              - {point: systems.centre_state, args: {equipment: pa_host, units: backup}, is: standby}
              - {point: systems.centre_link, args: {system: pa, peer: ats}, is: none}
            within: $equipment_alarm_time
            for: $switch_over_time
      - action: {en: Change to the backup centre's PA by hand, zh: 人工改用备用中心的 PA}
        do: {command: systems.switch_centre, args: {equipment: pa_host, units: backup}}
        expect:
          - {use: takes-over, with: {id: pa-by-hand, row: 27, equipment: pa_host, discipline: telecom}}
  - id: cctv
    title: {en: CCTV server, zh: CCTV 服务器}
    steps:
      - use: telecom-moves-to-backup
        prefix: cctv
        first_row: 29
        with: {equipment: cctv_server, name: {en: CCTV server, zh: 视频服务器}}
      - {use: restored-and-switched, prefix: cctv, with: {row: 31, equipment: cctv_server}}
  - id: radio
    title: {en: Dispatch radio core, zh: 专用无线核心网}
    steps:
      - use: telecom-moves-to-backup
        prefix: radio
        first_row: 33
        with: {equipment: radio_server, name: {en: dispatch radio core, zh: 专用无线核心设备}}
      - use: call-connects
        with: {id: radio-call, row: 35, terminal: console, party: driver,
               action: {en: Call the driver from the radio console, zh: 用无线调度台呼叫司机}}
      - {use: restored-and-switched, prefix: radio, with: {row: 36, equipment: radio_server}}
  - id: clock
    title: {en: Clock, zh: 时钟}
    steps:
      - use: telecom-moves-to-backup
        prefix: clock
        first_row: 37
        with: {equipment: clock, name: {en: master clock, zh: 母钟}}
      - action: {en: Look at the users of the time signal, zh: 查看各用时系统}
        expect:
          - id: clock-serves
            row: 39
            discipline: telecom
            text: {en: The ATS and the ISCS take their time from the backup, zh: ATS、ISCS 改由备用中心授时}
            all:
              - {point: systems.centre_link, args: {system: ats, peer: clock}, is: backup}
              - {point: systems.centre_link, args: {system: iscs, peer: clock}, is: backup}
            within: $switch_over_time
            for: $watch_time
      - {use: restored-and-switched, prefix: clock, with: {row: 40, equipment: clock}}
  - id: peers
    title: {en: "PIS, PA and CCTV follow the ATS", zh: PIS、PA、CCTV 跟随 ATS}
    steps:
      - {use: on-duty, with: {id: peers-ready, equipment: ats_interface}}
      - {use: on-duty, with: {id: peers-pa-ready, equipment: pa_host, discipline: telecom}}
      - action: {en: Stop the main centre's ATS interface servers, zh: 停用主用中心的 ATS 接口服务器}
        do: {command: systems.stop_centre, args: {equipment: ats_interface, units: main}}
        expect:
          - {use: takes-over, with: {id: pa-follows, row: 28, equipment: pa_host, discipline: telecom,
                                     text: {en: The PA moves to the backup centre too, zh: PA 随之转到备用中心}}}
          - for_each:
              - {id: pis, row: 23, name: PIS}
              - {id: pa, row: 28, name: PA}
              - {id: cctv, row: 32, name: CCTV}
            expect:
              - id: $item.id-connects
                row: $item.row
                discipline: telecom
                text: {en: The $item.name connects to the backup centre's ATS, zh: $item.name 连上备用中心的 ATS}
                point: systems.centre_link
                args: {system: $item.id, peer: ats}
                becomes: backup
                within: $switch_over_time
