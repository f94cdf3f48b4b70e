fragment: signal-clears-after-hold
steps:
  - action: {en: Cancel the hold at the station, zh: 在车站取消扣车}
    do: {command: signalling.release_platform_locally}
    expect:
      - id: clears
        text: {en: The exit signal clears by itself, zh: 出站信号自行开放}
        point: signalling.exit_signal_clear
        becomes: true
        within: $response_time
