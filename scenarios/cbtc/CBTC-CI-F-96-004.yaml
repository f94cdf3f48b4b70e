id: CBTC-CI-F-96-004
family: cbtc
title: {en: Free shunting is granted, zh: 建立非进路调车}
source: {standard: CAMET-CI, item: CBTC-CI-F-96, case: CBTC-CI-F-96-004, class: I}
note:
  en: The card says "forward or reverse" signals; as the item has them clear together, both are checked.
  zh: 用例写作正向“或”反向信号机；测试项目要求同时开放，故两个方向都检查。
subjects: [{kind: zone, where: {area: depot}}]
duration: 6 min
setup:
  - {command: signalling.clear_zone}
requires:
  - {point: signalling.shunting_track_occupied, args: {track: points}, is: false}
  - {point: signalling.shunting_track_occupied, args: {track: fouling}, is: false}
  - {point: signalling.zone_route, is: none}
steps:
  - {use: shunter-arrives}
  - action: {en: Ask for free shunting, zh: 办理非进路调车}
    do: {command: signalling.grant_free_shunting}
    expect:
      - id: granted
        text: {en: It is granted, zh: 非进路调车建立}
        point: signalling.free_shunting
        becomes: true
        within: $route_time
      - id: points
        text: {en: The points lie as the area needs them, zh: 道岔处于该区域要求的位置}
        point: signalling.zone_points
        is: $shunting_points
        after: granted
        within: $response_time
      - id: locked
        text: {en: They are locked, zh: 道岔锁闭}
        point: signalling.zone_points_locked
        is: true
        after: granted
        within: $response_time
      - id: signals
        text: {en: The shunting signals of both directions are clear, zh: 两个方向的调车信号均开放}
        all:
          - {point: signalling.shunting_signals_clear, args: {way: forward}, is: true}
          - {point: signalling.shunting_signals_clear, args: {way: reverse}, is: true}
        after: granted
        within: $response_time
  - action: {en: Try to throw the points, zh: 尝试单操道岔}
    do: {command: signalling.throw_zone_points}
    expect:
      - id: held
        text: {en: They do not move, zh: 道岔不转动}
        point: signalling.zone_points
        is: $shunting_points
        for: $watch_time
