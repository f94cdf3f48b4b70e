fragment: route-locks-at-stop
args: [way, lit, lamps]
defaults: {name: {en: exit, zh: 发车}}
steps:
  - action: {en: Set the $name route by hand, zh: 人工办理$name进路}
    do: {command: "signalling.set_${way}_route"}
    expect:
      - id: locked
        text: {en: The route locks, zh: 进路锁闭}
        point: signalling.${way}_route_set
        becomes: true
        within: $route_time
      - id: at-stop
        text: {en: Its signal stays at stop, zh: 其信号保持禁止}
        point: signalling.${way}_signal_clear
        is: false
        after: locked
        for: $watch_time
      - id: lamps
        text: {en: The signal is $lamps, zh: 信号机$lamps}
        point: signalling.platform_signal_lit
        args: {way: $way}
        is: $lit
        after: locked
        within: $response_time
