id: CBTC-CI-F-96-001
family: cbtc
title: {en: Free shunting with a points section occupied, zh: 道岔区段占用时的非进路调车}
source: {standard: CAMET-CI, item: CBTC-CI-F-96, case: CBTC-CI-F-96-001, class: I}
subjects: [{kind: zone, where: {area: depot}}]
duration: 6 min
setup:
  - {command: signalling.clear_zone}
  - {command: signalling.occupy_shunting_track, args: {track: points}}
requires:
  - {point: signalling.shunting_track_occupied, args: {track: points}, is: true, within: $response_time}
steps:
  - {use: free-shunting-refused}
  - action: {en: Clear the points section, zh: 出清道岔区段}
    do: {command: signalling.free_shunting_track, args: {track: points}}
    expect:
      - id: freed
        text: {en: It shows clear, zh: 该区段显示空闲}
        point: signalling.shunting_track_occupied
        args: {track: points}
        becomes: false
        within: $response_time
  - action: {en: Ask again, zh: 再次办理}
    do: {command: signalling.grant_free_shunting}
    expect:
      - id: then-granted
        text: {en: With that gone it is granted, zh: 该条件消除后可以建立}
        point: signalling.free_shunting
        becomes: true
        within: $route_time
