id: D.65.1
family: fault
title: {en: The depot's zone controller fails, zh: 车场 ZC 故障}
source: {standard: DBJ33-FAO, table: D.65.1}
note:
  en: >-
    Row 7 names the remote wake-up without saying how it ends. It is read as still powering the train up; a person
    judges the rest against the design.
  zh: 第 7 行只提到远程唤醒而未写结果，这里按“仍能使列车上电”检查，其余由人工对照设计判定。
duration: 2 h
exclusive: true
subjects:
  - train
  - {kind: zone, where: {area: depot}}
  - {kind: depot, from: zone.depot}
sections:
  - id: half
    title: {en: One half, zh: 单系}
    setup: &running
      - {command: signalling.place_before_zone}
      - {command: signalling.reserve_depot}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: half-fails
        with: {site: depot, equipment: zc, name: {en: the ZC, zh: 区域控制器},
               desks: &desks [central_ats, local_ats, ats_maintenance]}
  - id: asleep
    title: {en: "Both halves, a train asleep", zh: 双系，休眠列车}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_depot}
    steps:
      - action: {en: "Stop both halves of the ZC, and let the wake-up time fall due", zh: 停用 ZC 的两系，等待计划唤醒时刻}
        do:
          - {command: systems.stop_depot, args: {equipment: zc, units: all}}
          - {command: signalling.schedule_wake_up}
        expect:
          - {use: is-out-of-action, with: {id: stopped, site: depot, equipment: zc}}
          - {id: not-woken, row: 6, text: {en: The train is not woken, zh: 列车未能唤醒},
             point: signalling.wake_state, is_not: awake, for: $wake_up_time}
      - action: {en: Wake it from the ATS, zh: 在 ATS 上远程唤醒}
        do: {command: signalling.wake_up}
        expect:
          - {id: powered, row: 7, text: {en: The train powers up, zh: 列车上电},
             point: vehicle.low_voltage_on, is: true, within: $power_up_time}
          - {id: as-designed, row: 7, discipline: signalling,
             text: {en: The wake-up ends as the design says, zh: 唤醒结果与设计一致}}
  - id: leaving
    title: {en: "Both halves, a train for the main line", zh: 双系，上线列车}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_depot}
    steps:
      - action: {en: Stop both halves of the ZC, zh: 停用 ZC 的两系}
        do: {command: systems.stop_depot, args: {equipment: zc, units: all}}
        expect:
          - use: shown-as
            with: {id: pink, row: 5, kind: zone, desk: local_ats, state: occupied,
                   text: {en: The train's track turns pink, zh: 列车所在股道变为粉色}}
      - {use: cab-in-mode, with: {mode: RM}}
      - action: {en: Set the route to the transfer track, zh: 办理至转换轨的进路}
        do: {command: signalling.send_to_track, args: {track: transfer_track}}
        expect:
          - {id: route, row: 8, text: {en: It is set, zh: 进路排出},
             point: signalling.route_to_track, args: {track: transfer_track}, becomes: true, within: $route_time}
      - action: {en: Drive there, zh: 驾驶列车前往}
        do: {command: vehicle.drive_on}
        expect:
          - {use: moves-off, with: {id: out-in-rm, row: 8, mode: RM}}
          - id: transfer
            row: 8
            text: {en: It stops on the transfer track, zh: 列车停在转换轨}
            all:
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $depot_run_time
      - {use: back-to-fam, prefix: transfer, with: {row: 8}}
  - id: running
    title: {en: "Both halves, a train running", zh: 双系，运行中的列车}
    setup: *running
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop both halves of the ZC, zh: 停用 ZC 的两系}
        do: {command: systems.stop_depot, args: {equipment: zc, units: all}}
        expect:
          - {use: desks-report, with: {id: both, row: 3, site: depot, equipment: zc, desks: *desks}}
          - {use: emergency-stop, with: {row: 4}}
      - action: {en: Restart the ZC, zh: 重启 ZC}
        do: {command: systems.restart_depot, args: {equipment: zc, units: all}}
        expect:
          - use: takes-over
            with: {id: restarted, row: 9, site: depot, equipment: zc, units: all, within: $boot_time,
                   text: {en: It works again, zh: ZC 恢复工作}}
      - action: {en: Authorise the area for FAM again, zh: 重新设置该区域的全自动授权}
        do: {command: signalling.clear_zone_fault, args: {fault: area_not_authorised}}
      - {use: driven-in-rm, with: {row: 9}}
      - action: {en: The train passes an axle counter on its way to $zone, zh: 列车越过计轴点驶入 $zone}
        expect:
          - id: screened
            row: 9
            text: {en: It stands there under CBTC, zh: 列车以 CBTC 级别停入}
            all:
              - {point: signalling.stopped_at_zone, is: true}
              - {point: signalling.driving_mode, one_of: [CM, ATO]}
            within: $depot_run_time
      - {use: back-to-fam, with: {row: 9}}
