fragment: braked-entering-by-stop-button
args: [mode]
steps:
  - {use: front-driven-into-platform, with: {mode: $mode}}
  - action: {en: Press the emergency stop, zh: 按下急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - {use: atp-brakes}
  - {use: stop-button-reset}
  - {use: goes-on-to-the-mark, with: {mode: $mode}}
