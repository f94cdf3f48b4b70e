id: CBTC-CI-F-96-003
family: cbtc
title: {en: Free shunting against a conflicting route, zh: 有敌对进路时的非进路调车}
source: {standard: CAMET-CI, item: CBTC-CI-F-96, case: CBTC-CI-F-96-003, class: I}
subjects: [{kind: zone, where: {area: depot}}]
duration: 6 min
setup:
  - {command: signalling.clear_zone}
  - {command: signalling.set_zone_route, args: {route: train}}
requires:
  - {point: signalling.zone_route, is: train, within: $route_time}
steps:
  - {use: free-shunting-refused}
  - action: {en: Cancel the conflicting route, zh: 取消敌对进路}
    do: {command: signalling.cancel_zone_route}
    expect:
      - id: freed
        text: {en: It is released, zh: 该进路解锁}
        point: signalling.zone_route
        becomes: none
        within: $route_release_time
  - action: {en: Ask again, zh: 再次办理}
    do: {command: signalling.grant_free_shunting}
    expect:
      - id: then-granted
        text: {en: With that gone it is granted, zh: 该条件消除后可以建立}
        point: signalling.free_shunting
        becomes: true
        within: $route_time
