fragment: route-out-of-turnback
expect:
  - id: route
    text: {en: The route to $departure is locked and its signal clear, zh: 通往 $departure 的进路锁闭，信号开放}
    all:
      - {point: signalling.entry_route_set, of: departure, is: true}
      - {point: signalling.entry_signal_clear, of: departure, is: true}
    within: $route_time
