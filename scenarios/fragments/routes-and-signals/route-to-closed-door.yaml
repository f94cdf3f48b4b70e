fragment: route-to-closed-door
args: [route]
steps:
  - action: {en: Set the route onto $zone, zh: 办理通往 $zone 的进路}
    do: {command: signalling.set_zone_route, args: {route: $route}}
    expect:
      - id: locked
        text: {en: The route locks, zh: 进路锁闭}
        point: signalling.zone_route
        becomes: $route
        within: $route_time
      - id: at-stop
        text: {en: Its signal stays at stop, zh: 其信号保持禁止}
        point: signalling.zone_entry_signal
        is: stop
        after: locked
        for: $watch_time
