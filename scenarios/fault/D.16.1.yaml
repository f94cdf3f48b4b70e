id: D.16.1
family: fault
title: {en: An interlocking fails, zh: 联锁故障}
source: {standard: DBJ33-FAO, table: D.16.1}
note:
  en: Choose the first platform of an interlocking's area, with points in the section after it.
  zh: 请选择某联锁区内的第一个站台，且其前方区间有道岔。
duration: 90 min
exclusive: true
subjects:
  - train
  - platform
  - {role: origin, kind: platform, from: platform.previous}
  - {kind: section, from: platform.section}
sections:
  - id: half
    title: {en: One half, zh: 单系}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: half-fails
        with: {equipment: interlocking, name: {en: the interlocking, zh: 联锁}, desks: [central_ats, ats_maintenance]}
  - id: running
    title: {en: "Both halves, a train running", zh: 双系，运行中的列车}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: &stop {en: Stop both halves of the interlocking, zh: 停用联锁的两系}
        do: {command: systems.stop_station, args: {equipment: interlocking, units: all}}
        expect:
          - {use: emergency-stop, with: {row: 3}}
          - use: desk-blank
            with: {id: ats-blank, row: 5, site: station, desk: central_ats,
                   text: {en: The ATS loses the area's trackside, zh: ATS 上该区轨旁状态丢失}}
          - use: desk-blank
            with: {id: local-blank, row: 5, site: station, desk: local_control,
                   text: {en: So does the interlocking's workstation, zh: 联锁工作站上同样丢失}}
      - {use: driven-to-platform, with: {row: 8, mode: RM, at: platform}}
  - id: standing
    title: {en: "Both halves, a train at the platform", zh: 双系，停站列车}
    setup:
      - {command: signalling.clear_platform, of: origin}
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_section}
    steps:
      - action: *stop
        do: {command: systems.stop_station, args: {equipment: interlocking, units: all}}
        expect:
          - {id: stays, row: 4, text: {en: The train stays at the platform, zh: 列车一直停在站台},
             point: signalling.stopped_at_platform, is: true, for: $run_time}
      - action: {en: Try to set the route from $origin into the area, zh: 尝试办理从 $origin 进入故障区的进路}
        do: {command: signalling.set_exit_route, of: origin}
        expect:
          - {id: no-route-in, row: 6, text: {en: It is not set, zh: 进路排不出},
             point: signalling.exit_route_set, of: origin, is: false, for: $route_time}
      - action: {en: Try to set the route out of $platform and to throw the points, zh: 尝试办理 $platform 发车进路并单操道岔}
        do: [{command: signalling.set_exit_route}, {command: signalling.throw_section_points}]
        expect:
          - {id: no-route-out, row: 7, text: {en: The route is not set, zh: 进路排不出},
             point: signalling.exit_route_set, is: false, for: $route_time}
          - {id: points-still, row: 7, text: {en: The points do not move, zh: 道岔不动作},
             point: signalling.section_points_driven, is: false, for: $route_time}
      - {use: halves-swap, with: {row: 9, site: station, desk: central_ats}}
      - action: {en: Set the route from $origin again, zh: 再次办理 $origin 的进路}
        do: {command: signalling.set_exit_route, of: origin}
        expect:
          - {id: route-in, row: 9, text: {en: Now it is set, zh: 进路排出},
             point: signalling.exit_route_set, of: origin, becomes: true, within: $route_time}
