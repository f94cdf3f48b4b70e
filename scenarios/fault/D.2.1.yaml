id: D.2.1
family: fault
title: {en: Central ATS workstations fail, zh: 中央 ATS 工作站故障}
source: {standard: DBJ33-FAO, table: D.2.1}
duration: 30 min
exclusive: true
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
requires:
  - {point: systems.centre_alarm, args: {desk: ats_maintenance, equipment: ats_workstation}, is: false,
     within: $boot_time}
sections:
  - id: one
    title: {en: One workstation, zh: 单台}
    steps:
      - action: {en: Stop workstation 1, zh: 停用 1 号工作站}
        do: {command: systems.stop_centre, args: {equipment: ats_workstation, units: "1"}}
        expect:
          - {use: desks-report, with: {id: one, row: 1, equipment: ats_workstation, desks: [ats_maintenance]}}
          - use: desk-live
            with: {id: others, row: 2, desk: central_ats, text: {en: The others show the line live, zh: 其余工作站显示正常}}
      - action: {en: Set a hold at $platform on another workstation, zh: 用另一台工作站在 $platform 扣车}
        do: {command: signalling.hold_platform}
        expect:
          - {id: obeyed, row: 2, text: {en: The hold is set, zh: 扣车生效},
             point: signalling.platform_held, becomes: true, within: $response_time}
  - id: all
    title: {en: All workstations, zh: 全部}
    steps:
      - action: {en: Stop every central workstation, zh: 停用全部中央工作站}
        do: {command: systems.stop_centre, args: {equipment: ats_workstation, units: all}}
        expect:
          - {use: desks-report, with: {id: all, row: 3, equipment: ats_workstation, desks: [ats_maintenance]}}
      - action: {en: The station takes control and sets a hold, zh: 车站转为站控并扣车}
        do:
          - {command: signalling.take_station_control, args: {mode: local}}
          - {command: signalling.hold_platform_locally}
        expect:
          - {id: local, row: 4, text: {en: The station is under local control, zh: 车站处于站控},
             point: signalling.station_control, becomes: local, within: $response_time}
          - {id: local-hold, row: 4, text: {en: Its hold is set, zh: 车站的扣车生效},
             point: signalling.platform_held, becomes: true, within: $response_time}
