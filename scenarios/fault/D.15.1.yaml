id: D.15.1
family: fault
title: {en: A data storage unit fails, zh: DSU 故障}
source: {standard: DBJ33-FAO, table: D.15.1}
note:
  en: Choose the first platform of the DSU's area, and one whose next section but one lies in another ZC's area.
  zh: 请选择该 DSU 区域内的第一个站台，且其前方第二个区间属于另一 ZC 区域。
duration: 90 min
exclusive: true
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: origin, kind: platform, from: platform.previous}
  - {kind: section, from: origin.section}
  - {role: beyond, kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
  - {role: elsewhere, kind: section, from: ahead.section}
params:
  strictest_limit:
    default: 25 km/h
    text: {en: The strictest temporary speed limit, zh: 最严格一级的临时限速}
    source: faoctl sample; DBJ33-FAO table D.15.1 gives no figure
sections:
  - id: half
    title: {en: One half, zh: 单系}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: half-fails
        with: {equipment: dsu, name: {en: the DSU, zh: 数据存储单元}, desks: &desks [central_ats, local_ats, ats_maintenance]}
  - id: inside
    title: {en: "Both halves, a train inside", zh: 双系，区内列车}
    setup:
      - {command: signalling.clear_section, of: elsewhere}
      - {command: signalling.set_temporary_limit, of: elsewhere, args: {desk: central_ats, speed: 40 km/h}}
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_section, of: beyond}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop both halves of the DSU, zh: 停用 DSU 的两系}
        do: {command: systems.stop_station, args: {equipment: dsu, units: all}}
        expect:
          - {use: desks-report, with: {id: both, row: 3, site: station, equipment: dsu, desks: *desks}}
          - {use: emergency-stop, with: {row: 4}}
          - {use: position-still-shown, with: {row: 5}}
          - {id: limit-holds, row: 6, text: {en: The limit in $elsewhere stays in force, zh: $elsewhere 的限速仍然有效},
             point: signalling.temporary_limit, of: elsewhere, is: 40 km/h, for: $watch_time}
      - action: {en: "Try to set a limit in $beyond, and to change the one in $elsewhere",
                 zh: 尝试在 $beyond 新设限速，并修改 $elsewhere 的限速}
        do:
          - {command: signalling.set_temporary_limit, of: beyond, args: {desk: central_ats, speed: 45 km/h}}
          - {command: signalling.change_temporary_limit, of: elsewhere, args: {speed: 45 km/h}}
        expect:
          - id: no-new-limit
            row: 9
            text: {en: Neither takes effect, zh: 两项均不生效}
            all:
              - {point: signalling.temporary_limit, of: beyond, is_not: 45 km/h}
              - {point: signalling.temporary_limit, of: elsewhere, is: 40 km/h}
            for: $response_time
      - action: {en: Try to cancel the limit in $elsewhere, zh: 尝试取消 $elsewhere 的限速}
        do: {command: signalling.cancel_temporary_limit, of: elsewhere, args: {desk: central_ats}}
        expect:
          - {id: no-cancelling, row: 9, text: {en: It stays in force, zh: 限速撤不掉},
             point: signalling.temporary_limit, of: elsewhere, is: 40 km/h, for: $response_time}
      - {use: driven-in-rm, with: {row: 8}}
      - action: {en: Restart the DSU, zh: 重启 DSU}
        do: {command: systems.restart_station, args: {equipment: dsu, units: all}}
        expect:
          - {id: prompt, row: 10, text: {en: The ATS asks to initialise the limits, zh: ATS 弹窗要求初始化限速},
             point: signalling.limits_prompt, becomes: true, within: $boot_time}
          - {id: strictest, row: 11, text: {en: The area is limited to $strictest_limit, zh: 区域内限速 $strictest_limit},
             point: signalling.temporary_limit, is: $strictest_limit, after: prompt, within: $response_time, for: $watch_time}
          - id: rm-goes-on
            row: 12
            text: {en: The train in RM is not braked, zh: RM 列车不受制动}
            all:
              - {point: signalling.driving_mode, is: RM}
              - {point: vehicle.emergency_brake, is: false}
              - {point: vehicle.speed, above: 0 km/h}
            after: prompt
            for: $watch_time
      - action: {en: Confirm the initialisation, zh: 确认初始化}
        do: {command: signalling.initialise_limits}
        expect:
          - {id: initialised, row: 13, text: {en: The limits are in step, zh: 限速完成同步},
             point: signalling.limits_initialised, becomes: true, within: $equipment_alarm_time}
      - {use: upgrades-at-boundary, with: {row: 14, granted_row: 14}}
      - {use: fam-from-platform, with: {row: 15}}
  - id: outside
    title: {en: "Both halves, a train outside", zh: 双系，区外列车}
    setup:
      - {command: signalling.place_at_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.hold_platform, of: origin}
    steps:
      - {use: enters-failed-area, with: {row: 7, equipment: dsu, name: {en: the DSU, zh: 数据存储单元}}}
      - action: {en: Restart the DSU, zh: 重启 DSU}
        do: {command: systems.restart_station, args: {equipment: dsu, units: all}}
        expect:
          - {id: prompt-again, text: {en: The ATS asks to initialise the limits, zh: ATS 弹窗要求初始化限速},
             point: signalling.limits_prompt, becomes: true, within: $boot_time}
      - action: {en: Confirm the initialisation, zh: 确认初始化}
        do: {command: signalling.initialise_limits}
        expect:
          - {id: initialised-again, text: {en: The limits are in step, zh: 限速完成同步},
             point: signalling.limits_initialised, becomes: true, within: $equipment_alarm_time}
      - action: {en: Authorise the area for FAM again, zh: 重新设置该区域的全自动授权}
        do: {command: signalling.grant_section_fao}
