fragment: routed-out-of-platform
args: [mode]
steps:
  - action: {en: Set the exit route, zh: 办理发车进路}
    do: {command: signalling.set_exit_route}
    expect:
      - id: signal
        text: {en: The exit signal is clear, zh: 出站信号开放}
        point: signalling.exit_signal_clear
        is: true
        within: $route_time
  - action: {en: Start in $mode, zh: 以 $mode 发车}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: leaving
        text: {en: "The train is moving, its tail still in the platform", zh: 列车已启动，车尾仍在站内}
        all:
          - {point: signalling.past_platform, between: [1 m, $last_car_in]}
          - {point: vehicle.speed, above: 5 km/h}
        within: $departure_window
