id: C.14.1
family: operation
title: {en: Leaving service, zh: 退出正线服务}
source: {standard: DBJ33-FAO, table: C.14.1}
duration: 30 min
note:
  en: Choose a platform next to the depot and the siding.
  zh: 请选择邻近场段和存车线的站台。
subjects:
  - train
  - platform
  - {kind: zone, where: {area: depot}}
  - {role: siding, kind: zone, where: {area: mainline}}
setup:
  - {command: signalling.place_dwelling}
  - {command: signalling.assign_train_number, args: {number: $first_train_number}}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.duty, is: main_line}
sections:
  - id: depot
    title: {en: To the depot, zh: 返回车场}
    setup:
      - {command: signalling.reserve_zone}
    steps:
      - action: {en: Plan the train to return to $zone, zh: 计划列车回库至 $zone}
        do: {command: signalling.end_service}
        expect:
          - id: route
            row: 1
            text: {en: The ATS sets the route to the transfer track, zh: ATS 排出至转换轨的进路}
            point: signalling.route_to_track
            args: {track: transfer_track}
            becomes: true
            within: $longest_dwell
          - {use: reaches-transfer-track, with: {id: transfer, row: 2}}
          - id: keeps-number
            row: 2
            text: {en: It keeps its number up to there, zh: 此前车次号保留}
            point: signalling.train_numbered
            is: true
            until: transfer
          - id: loses-number
            row: 2
            text: {en: There the ATS deletes the number, zh: ATS 在转换轨删去车次号}
            all:
              - {point: signalling.train_numbered, is: false}
              - {point: signalling.on_track, args: {track: transfer_track}, is: true}
            after: transfer
            within: $run_time
          - id: leaving
            row: 3
            text: {en: The ATS gives it the leaving-service duty, zh: ATS 下发退出正线服务工况}
            point: signalling.duty
            is: leaving_service
            after: transfer
            within: $run_time
          - id: destination
            row: 3
            text: {en: The ATS gives it the destination $zone, zh: ATS 载入目的地 $zone}
            point: signalling.bound_for_zone
            is: true
            after: transfer
            within: $run_time
          - id: obeys
            row: 4
            text: {en: The vehicle takes up that duty, zh: 车辆执行该工况}
            all:
              - {point: vehicle.duty, is: leaving_service}
              - {point: vehicle.air_conditioning_on, is: false}
            after: leaving
            within: $response_time
          - {use: stabled-after, with: {row: 4, after: destination}}
  - id: siding
    title: {en: To a siding, zh: 进入存车线}
    setup:
      - {command: signalling.reserve_zone, of: siding}
      - {command: signalling.plan_clearing}
    steps:
      - action: {en: Plan the train to be cleared and run into $siding, zh: 计划列车清客后进入 $siding}
        do: {command: signalling.end_service, of: siding}
        expect:
          - id: siding-route
            row: 5
            text: {en: The ATS sets the route into the siding, zh: ATS 排出至存车线的进路}
            point: signalling.route_to_zone
            of: siding
            becomes: true
            within: $longest_dwell
          - id: still-serving
            row: 6
            text: {en: The duty does not change before the clearing, zh: 清客前工况不变}
            point: signalling.duty
            is: main_line
            for: $longest_dwell
      - action: {en: Confirm the clearing, zh: 确认清客}
        do: {command: signalling.press_clearing_button}
        expect:
          - id: siding-duty
            row: 6
            text: {en: The ATS gives it the leaving-service duty, zh: ATS 下发退出正线服务工况}
            point: signalling.duty
            becomes: leaving_service
            within: $departure_window
          - id: siding-obeys
            row: 7
            text: {en: The vehicle takes up that duty, zh: 车辆执行该工况}
            all:
              - {point: vehicle.duty, is: leaving_service}
              - {point: vehicle.air_conditioning_on, is: false}
            after: siding-duty
            within: $response_time
          - id: standby
            row: 8
            text: {en: "In the siding, with no further plan, it stands by", zh: 停入存车线后无计划，转为待命}
            all:
              - {point: signalling.stopped_at_zone, of: siding, is: true}
              - {point: signalling.duty, is: standby}
            after: siding-duty
            within: $run_time
