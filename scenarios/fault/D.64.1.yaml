id: D.64.1
family: fault
title: {en: The depot's interlocking fails, zh: 车场联锁故障}
source: {standard: DBJ33-FAO, table: D.64.1}
duration: 90 min
exclusive: true
subjects:
  - train
  - {kind: zone, where: {area: depot}}
  - {kind: depot, from: zone.depot}
  - platform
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
        with: {site: depot, equipment: interlocking, name: {en: the interlocking, zh: 联锁},
               desks: [local_ats, central_ats, ats_maintenance]}
  - id: running
    title: {en: "Both halves, a train running", zh: 双系，运行中的列车}
    setup: *running
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: &stop {en: Stop both halves of the interlocking, zh: 停用联锁的两系}
        do: {command: systems.stop_depot, args: {equipment: interlocking, units: all}}
        expect:
          - use: desk-blank
            with: {id: depot-grey, row: 3, site: depot, desk: local_ats,
                   text: {en: The depot ATS greys out, zh: 车场 ATS 变灰}}
          - use: desk-blank
            with: {id: central-grey, row: 3, site: depot, desk: central_ats,
                   text: {en: So does the depot on the central ATS, zh: 中央 ATS 上的车场画面变灰}}
          - {use: emergency-stop, with: {row: 4}}
  - id: standing
    title: {en: "Both halves, a train standing", zh: 双系，停着的列车}
    setup:
      - {command: signalling.stable_awake}
      - {command: signalling.reserve_depot}
      - {command: signalling.reserve_platform}
    steps:
      - action: *stop
        do: {command: systems.stop_depot, args: {equipment: interlocking, units: all}}
        expect:
          - {use: is-out-of-action, with: {id: stopped, site: depot, equipment: interlocking}}
      - action: {en: Try to route the train out and to throw the points, zh: 尝试为列车办理出场进路并单操道岔}
        do:
          - {command: signalling.send_to_track, args: {track: transfer_track}}
          - {command: signalling.throw_zone_points}
        expect:
          - {id: no-route, row: 3, text: {en: No route is set, zh: 进路排不出},
             point: signalling.route_to_track, args: {track: transfer_track}, is: false, for: $route_time}
          - {id: points-still, row: 3, text: {en: The points do not move, zh: 道岔不动作},
             point: signalling.zone_points_driven, is: false, for: $route_time}
          - {id: stays, row: 5, text: {en: The train does not move, zh: 列车不动},
             point: vehicle.speed, at_most: 0 km/h, for: $departure_window}
      - {use: cab-in-mode, with: {mode: RM}}
      - action: {en: Drive on hand signals to the main line, zh: 凭手信号驶往正线}
        do: {command: vehicle.drive_on_hand_signals}
        expect:
          - {id: arrives, row: 6, text: {en: The train reaches $platform, zh: 列车到达 $platform},
             point: signalling.stopped_at_platform, becomes: true, within: $slow_run_time}
      - {use: fam-from-platform, with: {row: 6}}
      - {use: halves-swap, with: {row: 7, site: depot, desk: local_ats}}
