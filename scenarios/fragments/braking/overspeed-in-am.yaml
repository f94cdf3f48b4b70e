fragment: overspeed-in-am
args: [level]
steps:
  - action: {en: Release the brake, zh: 缓解紧急制动}
    do: {command: signalling.acknowledge_brake}
    expect:
      - id: released
        text: {en: It is released, zh: 制动已缓解}
        point: vehicle.emergency_brake
        is: false
        within: $watch_time
  - action: {en: Press the ATO start button, zh: 按 ATO 启动按钮}
    do: {command: vehicle.start_in, args: {mode: ATO}}
    expect:
      - id: in-am
        text: {en: The train runs in AM at level $level, zh: 列车以 $level 级别 AM 模式运行}
        all:
          - {point: signalling.driving_mode, is: ATO}
          - {point: signalling.control_level, is: $level}
          - {point: vehicle.speed, above: 5 km/h}
        within: $departure_window
  - {use: overspeed-braked, prefix: am}
