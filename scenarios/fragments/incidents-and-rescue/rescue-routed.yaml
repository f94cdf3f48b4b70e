# Rows 1 to 3.
fragment: rescue-routed
steps:
  - action: {en: The dispatcher sets the routes to $ahead and gives the order, zh: 行调排列至 $ahead 的进路并发令}
    do: {command: signalling.route_to, of: [rescuer, ahead]}
    expect:
      - id: routed
        row: 2
        text: {en: The ATS shows the route set, zh: ATS 显示进路已排好}
        point: signalling.route_to_platform
        of: [rescuer, ahead]
        becomes: true
        within: $route_time
      - id: cab-to-cab
        row: 1
        discipline: vehicle
        text: {en: The two drivers hear each other clearly over the PA control boxes, zh: 两车司机用广播控制盒能听清对方}
      - {id: order-checked, row: 3, discipline: operations, text: {en: Both drivers have the same order, zh: 两车司机所持命令一致}}
