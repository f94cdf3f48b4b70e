fragment: entry-clears-dark
steps:
  - action: {en: Set the entry route by hand, zh: 人工办理接车进路}
    do: {command: signalling.set_entry_route}
    expect:
      - id: entry-locked
        text: {en: The route locks, zh: 进路锁闭}
        point: signalling.entry_route_set
        becomes: true
        within: $route_time
      - id: entry-clear
        text: {en: "Its signal is clear, and dark", zh: 其信号开放，不点灯}
        all:
          - {point: signalling.entry_signal_clear, is: true}
          - {point: signalling.platform_signal_lit, args: {way: entry}, is: false}
        after: entry-locked
        within: $response_time
