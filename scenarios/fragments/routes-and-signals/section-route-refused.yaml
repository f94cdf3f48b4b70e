# The last two steps show that nothing else stood in the way.
fragment: section-route-refused
args: [cure, restore, point, safe]
steps:
  - action: {en: Try to set a train route through $section, zh: 尝试办理经 $section 的列车进路}
    do: {command: signalling.set_section_route, args: {way: forward, route: train}}
    expect:
      - id: refused
        text: {en: No route locks, zh: 进路不锁闭}
        point: signalling.section_route
        args: {way: forward}
        is: none
        for: $route_time
      - id: at-stop
        text: {en: The signal stays at stop, zh: 信号保持禁止}
        point: signalling.section_signal
        args: {way: forward}
        is: stop
        for: $route_time
  - action: $cure
    do: {command: $restore}
    expect:
      - id: restored
        text: {en: The interlocking sees the condition met, zh: 联锁采集到条件已满足}
        point: $point
        is: $safe
        within: $response_time
  - action: {en: Set the route again, zh: 再次办理该进路}
    do: {command: signalling.set_section_route, args: {way: forward, route: train}}
    expect:
      - id: then-set
        text: {en: Now it locks and its signal clears, zh: 此时进路锁闭，信号开放}
        all:
          - {point: signalling.section_route, args: {way: forward}, is: train}
          - {point: signalling.section_signal, args: {way: forward}, is: proceed}
        within: $route_time
