id: D.62.1
family: fault
title: {en: Depot points fail, zh: 车场道岔故障}
source: {standard: DBJ33-FAO, table: D.62.1}
note:
  en: >-
    The points are those that lead into the track. Row 6 is run with the switch off, since nobody may be on the track
    while the train passes. Trailing is simulated at the detection circuit.
  zh: 所测道岔为通往该股道的道岔。第 6 行在 SPKS 未激活时进行，列车通过时线路上不得有人。挤岔在表示电路上模拟。
duration: 60 min
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
setup:
  - {command: signalling.place_before_zone}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: repaired
    title: {en: Repair under protection, zh: 防护下抢修}
    steps:
      - action: &break {en: Break the detection of points on the train's route, zh: 断开列车进路上道岔的表示}
        do: {command: signalling.inject_zone_fault, args: {fault: points_undetected}}
        expect:
          - id: alarm
            row: 1
            text: {en: The central and the depot ATS report it, zh: 中央和车场 ATS 均报道岔失表}
            all:
              - {point: signalling.zone_alarm, args: {alarm: points_undetected}, is: true}
              - {point: signalling.local_zone_alarm, args: {alarm: points_undetected}, is: true}
            within: $alarm_time
          - id: stands
            row: 2
            text: {en: The train brakes to a stand short of $zone, zh: 列车制动，停在 $zone 之外}
            all: &short
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.in_zone, is: false}
            within: $stopping_time
      - action: {en: Throw the points from the depot ATS, zh: 在车场 ATS 上单操该道岔}
        do: {command: signalling.throw_zone_points}
        expect:
          - {id: driven, row: 3, text: {en: The order is carried out, zh: 单操命令得到执行},
             point: signalling.zone_points_driven, becomes: true, within: $response_time}
          - {id: undetected, row: 3, text: {en: They stay without detection, zh: 道岔仍无表示},
             point: signalling.zone_points, is: none, for: $route_time}
      - action: {en: Throw them back, zh: 将道岔操回原位}
        do: {command: signalling.throw_zone_points}
        expect:
          - {id: at-rest, text: {en: They finish their travel, zh: 道岔转换结束},
             point: signalling.zone_points_driven, is: false, within: $route_time}
      - use: spks-outlasts-repair
        first_row: 4
        with: {repair: signalling.clear_zone_fault, points: signalling.zone_points, restart_row: 4}
  - id: by-hand
    title: {en: Passing the failed points, zh: 通过故障道岔}
    steps:
      - action: *break
        do: {command: signalling.inject_zone_fault, args: {fault: points_undetected}}
        expect:
          - {id: not-in-fam, row: 6, text: {en: In FAM it stops and stays, zh: FAM 下列车停车不动},
             all: *short, within: $stopping_time, for: $departure_window}
      - {use: cab-in-mode, prefix: cm, with: {mode: CM}}
      - action: {en: Try to drive on in CM, zh: 尝试以 CM 动车}
        do: {command: vehicle.drive_on}
        expect:
          - {id: not-in-cm, row: 6, text: {en: It does not pass the points, zh: 列车不能通过道岔},
             point: signalling.in_zone, is: false, for: $run_time}
      - {use: driven-in-rm, with: {row: 6}}
      - action: {en: The train passes the secured points, zh: 列车通过已加锁的道岔}
        expect:
          - {id: passes, row: 6, text: {en: It reaches $zone, zh: 列车到达 $zone},
             point: signalling.stopped_at_zone, is: true, within: $depot_run_time}
  - id: trailed
    title: {en: Trailed points, zh: 挤岔}
    steps:
      - action: {en: Simulate that the train trails the points, zh: 模拟列车挤过该道岔}
        do: {command: signalling.inject_zone_fault, args: {fault: points_trailed}}
        expect:
          - {id: lost, row: 8, text: {en: The train loses its position, zh: 列车丢失定位},
             point: signalling.localised, becomes: false, within: $response_time}
          - {id: in-contact, row: 8, text: {en: It stays in contact with the ATS, zh: 与 ATS 的通信不中断},
             point: signalling.ats_link, is: true, for: $watch_time}
          - {use: emergency-stop, prefix: trailed, with: {row: 9}}
