id: CBTC-CI-F-96-002
family: cbtc
title: {en: Free shunting with a fouling section occupied, zh: 侵限区段占用时的非进路调车}
source: {standard: CAMET-CI, item: CBTC-CI-F-96, case: CBTC-CI-F-96-002, class: I}
subjects: [{kind: zone, where: {area: depot}}]
duration: 6 min
setup:
  - {command: signalling.clear_zone}
  - {command: signalling.occupy_shunting_track, args: {track: fouling}}
requires:
  - {point: signalling.shunting_track_occupied, args: {track: fouling}, is: true, within: $response_time}
steps:
  - {use: free-shunting-refused}
  - action: {en: Clear the fouling section, zh: 出清侵限区段}
    do: {command: signalling.free_shunting_track, args: {track: fouling}}
    expect:
      - id: freed
        text: {en: It shows clear, zh: 该区段显示空闲}
        point: signalling.shunting_track_occupied
        args: {track: fouling}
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
