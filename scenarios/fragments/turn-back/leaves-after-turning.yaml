fragment: leaves-after-turning
args: [level, mode]
steps:
  - action: {en: Start in $mode, zh: 以 $mode 发车}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: leaves
        text: {en: The train leaves in $mode at level $level, zh: 列车以 $level 级别 $mode 模式驶离}
        all:
          - {point: signalling.driving_mode, is: $mode}
          - {point: signalling.control_level, is: $level}
          - {point: vehicle.speed, above: 5 km/h}
          - {point: signalling.in_platform, is: false}
        within: $departure_window
        for: $response_time
      - id: ends
        text: {en: It stops at the next platform, zh: 列车在下一站停车}
        point: signalling.on_mark
        is: true
        after: leaves
        within: $run_time
