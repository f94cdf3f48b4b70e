fragment: kept-out-by-stop-button
args: [mode]
steps:
  - {use: driven-near-platform, with: {mode: $mode}}
  - action: {en: Press the emergency stop, zh: 按下急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - {use: stops-outside-unbraked}
  - action: {en: Reset the emergency stop, zh: 复位急停按钮}
    do: {command: signalling.reset_emergency_stop}
    expect:
      - id: free
        text: {en: The authority reaches into the platform again, zh: 授权终点又延至站内}
        point: signalling.authority_end
        one_of: [exit_signal, beyond]
        within: $door_time
  - {use: goes-on-to-the-mark, with: {mode: $mode}}
