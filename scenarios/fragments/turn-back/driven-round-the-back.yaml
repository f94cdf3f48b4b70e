fragment: driven-round-the-back
args: [level, mode, modes]
steps:
  - {use: onto-turnback-track, with: {mode: $mode}}
  - {use: cab-given-up}
  - action: {en: Set the route out of the turn-back track on the ATS, zh: 在 ATS 上办理折出进路}
    do: {command: signalling.set_entry_route, of: departure}
    expect:
      - {use: route-out-of-turnback}
  - {use: far-cab-taken, with: {level: $level, modes: $modes}}
  - action: {en: Run into $departure in $mode, zh: 以 $mode 驶入 $departure}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: dmi-shows-berthed}
      - id: there
        text: {en: "It is at $departure, in $mode", zh: 列车以 $mode 到达 $departure}
        all:
          - {point: signalling.stopped_at_platform, of: departure, is: true}
          - {point: signalling.driving_mode, is: $mode}
        after: berthed
        within: $response_time
      - {use: doors-released}
  - action: {en: Press the open button on the platform side, zh: 按站台侧的开门按钮}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - {use: opens-at-departure-platform, with: {within: $door_time}}
