fragment: turns-in-platform-in-am
args: [level]
steps:
  - action: {en: Run into $platform in AM, zh: 以 AM 驶入 $platform}
    do: {command: vehicle.start_in, args: {mode: ATO}}
    expect:
      - {use: dmi-shows-berthed}
      - {use: turnback-offered}
      - {use: both-sets-open-together, with: {within: $run_time}}
  - {use: doors-close-after-dwell}
  - {use: cab-given-up}
  - action: {en: Set the route back out of $platform on the ATS, zh: 在 ATS 上办理 $platform 的反向发车进路}
    do: {command: signalling.set_exit_route}
    expect:
      - id: route
        text: {en: It is locked and its signal clear, zh: 进路锁闭，信号开放}
        all:
          - {point: signalling.exit_route_set, is: true}
          - {point: signalling.exit_signal_clear, is: true}
        within: $route_time
  - {use: far-cab-taken, with: {level: $level}}
  - action: {en: Look at that cab's door release, zh: 查看该端的门允许}
    expect:
      - id: other-side
        text: {en: Seen from here it is on the other side, zh: 从该端看，门允许在另一侧}
        point: signalling.dmi_door_permit
        is: $off_side
        within: $response_time
  - {use: leaves-after-turning, with: {level: $level, mode: ATO}}
