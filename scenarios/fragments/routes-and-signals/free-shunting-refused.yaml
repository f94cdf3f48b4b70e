fragment: free-shunting-refused
steps:
  - {use: shunter-arrives}
  - action: {en: Ask for free shunting, zh: 办理非进路调车}
    do: {command: signalling.grant_free_shunting}
    expect:
      - id: refused
        text: {en: It is not granted, zh: 非进路调车不能建立}
        point: signalling.free_shunting
        is: false
        for: $route_time
