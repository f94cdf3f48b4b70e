id: CBTC-CI-F-97-002
family: cbtc
title: {en: A shed door closes its signal, zh: 库门使防护信号关闭}
source: {standard: CAMET-CI, item: CBTC-CI-F-97, case: CBTC-CI-F-97-002, class: III}
subjects: [{kind: zone, where: {area: depot}}]
duration: 5 min
setup:
  - {command: signalling.clear_zone}
  - {command: signalling.set_zone_route, args: {route: train}}
requires:
  - {point: signalling.shed_door, is: open}
  - {point: signalling.zone_entry_signal, is: proceed, within: $route_time}
steps:
  - action: {en: Close the shed door at its own panel, zh: 就地关闭库门}
    do: {command: signalling.close_shed_door_locally}
    expect:
      - id: leaves-open
        text: {en: The door leaves its open position, zh: 库门离开全开位置}
        point: signalling.shed_door
        is_not: open
        within: $shed_door_time
      - id: closes
        text: {en: The route's signal goes to stop at once, zh: 该进路的信号随即关闭}
        point: signalling.zone_entry_signal
        is: stop
        after: leaves-open
        within: $signal_drop_time
