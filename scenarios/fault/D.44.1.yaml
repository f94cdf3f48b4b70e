id: D.44.1
family: fault
title: {en: The LTE network or a train's radio fails, zh: 专用通信故障}
source: {standard: DBJ33-FAO, table: D.44.1}
note:
  en: Two trains stand for all the trains on the line in rows 37 and 38.
  zh: 第 37、38 行以两列车代表全线列车。
duration: 3 h
exclusive: true
subjects:
  - train
  - {role: second, kind: train}
  - intercom
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: systems.centre_alarm, args: {desk: nms, equipment: lte_core_a}, is: false, within: $boot_time}
  - {point: systems.centre_alarm, args: {desk: nms, equipment: lte_core_b}, is: false, within: $boot_time}
sections:
  - id: one-end
    title: {en: A TAU at one end, zh: 单端 TAU}
    steps:
      - action: {en: Stop TAU1 at one end, zh: 停用一端的 TAU1}
        do: {command: systems.stop_train, args: {equipment: tau1, units: "1"}}
        expect:
          - {use: desks-report, with: {id: tau1, row: 1, site: train, equipment: tau1, desks: [central_iscs]}}
          - {use: desks-report, with: {id: tau1, row: 2, site: train, equipment: tau1, desks: [nms]}}
          - {use: stays-in-fam, with: {id: tau1-runs, row: 3}}
      - action: {en: "Restore it, and stop TAU2 at one end", zh: 恢复该设备，再停用一端的 TAU2}
        do:
          - {command: systems.restart_train, args: {equipment: tau1, units: "1"}}
          - {command: systems.stop_train, args: {equipment: tau2, units: "1"}}
        expect:
          - {use: desks-report, with: {id: tau2, row: 4, site: train, equipment: tau2, desks: [central_iscs]}}
          - {use: desks-report, with: {id: tau2, row: 5, site: train, equipment: tau2, desks: [nms]}}
      - {use: intercom-works, with: {id: tau2-intercom, row: 6}}
  - id: both-tau1
    title: {en: TAU1 at both ends, zh: 双端 TAU1}
    steps:
      - action: {en: Stop TAU1 at both ends, zh: 停用两端的 TAU1}
        do: {command: systems.stop_train, args: {equipment: tau1, units: all}}
        expect:
          - {use: desks-report, with: {id: both-tau1, row: 7, site: train, equipment: tau1, desks: [central_iscs]}}
          - {id: cc-lost, row: 8, text: {en: The ATS maintenance desk reports the CC out of contact,
             zh: ATS 维护台报 CC 失联},
             point: systems.train_out_of_contact, args: {desk: ats_maintenance}, becomes: true,
             within: $equipment_alarm_time}
          - {use: desks-report, with: {id: both-tau1, row: 9, site: train, equipment: tau1, desks: [nms]}}
          - {use: emergency-stop, with: {row: 10, within: $equipment_alarm_time}}
      - use: train-hears
        with: {id: still-hears, row: 11, desk: radio_console, from: &console {en: the radio console, zh: 无线调度台}}
  - id: both-tau2
    title: {en: TAU2 at both ends, zh: 双端 TAU2}
    steps:
      - action: {en: Stop TAU2 at both ends, zh: 停用两端的 TAU2}
        do: {command: systems.stop_train, args: {equipment: tau2, units: all}}
        expect:
          - {use: desks-report, with: {id: both-tau2, row: 12, site: train, equipment: tau2, desks: [central_iscs]}}
          - {use: desks-report, with: {id: both-tau2, row: 13, site: train, equipment: tau2, desks: [nms]}}
      - {use: intercom-dead, with: {id: no-intercom, row: 14}}
  - id: network-a
    title: {en: The core of network A, zh: A 网核心网}
    steps:
      - action: {en: Stop network A's cores in both centres, zh: 停用两个中心的 A 网核心网}
        do: {command: systems.stop_centre, args: {equipment: lte_core_a, units: all}}
        expect:
          - {use: desks-report, with: {id: a, row: 15, equipment: lte_core_a, desks: [central_iscs]}}
          - {use: desks-report, with: {id: a, row: 16, equipment: lte_core_a, desks: [ats_maintenance]}}
          - {use: desks-report, with: {id: a, row: 17, equipment: lte_core_a, desks: [nms]}}
          - {use: stays-in-fam, with: {id: a-runs, row: 24}}
      - {use: voice-lost, prefix: a, first_row: 18}
  - id: network-b
    title: {en: The core of network B, zh: B 网核心网}
    steps:
      - action: {en: Stop network B's cores in both centres, zh: 停用两个中心的 B 网核心网}
        do: {command: systems.stop_centre, args: {equipment: lte_core_b, units: all}}
        expect:
          - {use: desks-report, with: {id: b, row: 25, equipment: lte_core_b, desks: [ats_maintenance]}}
          - {use: desks-report, with: {id: b, row: 26, equipment: lte_core_b, desks: [nms]}}
          - {use: stays-in-fam, with: {id: b-runs, row: 27}}
      - use: call-connects
        with: {id: b-console, row: 28, terminal: console, party: driver,
               action: {en: Call the driver from the radio console, zh: 用无线调度台呼叫司机}}
      - {use: train-hears, with: {id: b-announcement, row: 29, desk: radio_console, from: *console}}
      - {use: intercom-works, with: {id: b-intercom, row: 30}}
      - use: call-connects
        with: {id: b-handheld, row: 31, terminal: handheld, party: driver,
               action: {en: Call the driver from a handheld, zh: 用手持台呼叫司机}}
      - use: call-connects
        with: {id: b-cab-radio, row: 32, terminal: cab_radio, party: dispatcher,
               action: {en: Call the dispatcher from the cab radio, zh: 用车载台呼叫调度}}
      - use: call-connects
        with: {id: b-fixed-radio, row: 33, terminal: fixed_radio, party: driver,
               action: {en: Call the driver from a station's fixed radio, zh: 用车站固定台呼叫司机}}
  - id: both-networks
    title: {en: Both cores, zh: 双网核心网}
    setup:
      - {command: signalling.place_running, of: second}
    steps:
      - action: {en: Stop the cores of both networks, zh: 停用 A、B 两网的全部核心网}
        do:
          - {command: systems.stop_centre, args: {equipment: lte_core_a, units: all}}
          - {command: systems.stop_centre, args: {equipment: lte_core_b, units: all}}
        expect:
          - for_each: [{id: both-a, core: lte_core_a}, {id: both-b, core: lte_core_b}]
            expect:
              - {use: desks-report, with: {id: $item.id, row: 34, equipment: $item.core, desks: [central_iscs]}}
              - {use: desks-report, with: {id: $item.id, row: 35, equipment: $item.core, desks: [ats_maintenance]}}
              - {use: desks-report, with: {id: $item.id, row: 36, equipment: $item.core, desks: [nms]}}
          - for_each: [{role: train, id: $train}, {role: second, id: $second}]
            expect:
              - {id: $item.role-brakes, row: 37, text: {en: $item.id applies its emergency brake, zh: $item.id 紧急制动},
                 point: vehicle.emergency_brake, of: $item.role, becomes: true, within: $equipment_alarm_time}
              - id: $item.role-cut-off
                row: 38
                text: {en: Its CC loses both the ATS and the ZC, zh: 其 CC 与 ATS、ZC 均失联}
                all:
                  - {point: signalling.ats_link, of: $item.role, is: false}
                  - {point: signalling.zc_registered, of: $item.role, is: false}
                within: $equipment_alarm_time
      - {use: voice-lost, prefix: both, first_row: 39}
