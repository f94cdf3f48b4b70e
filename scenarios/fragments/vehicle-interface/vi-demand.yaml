# One point of the 4-18 mA line.
fragment: vi-demand
args: [request, current, point, effort]
steps:
  - action: {en: Set the demand to $current, zh: 级位给定 $current}
    do: {command: vi.request, args: {request: $request, current: $current}}
    expect:
      - id: effort
        text: {en: The effort settles at $effort, zh: 力值稳定在 $effort}
        point: $point
        between: $effort
        within: $vi_signal_time
        for: 1 s
