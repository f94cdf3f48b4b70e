fragment: vi-door-mode-fault
args: [selector, levels]
expect:
  - {use: vi-fault-read, with: {selector: $selector, levels: $levels}}
  - id: "${levels}-manual"
    text: {en: The doors fall back to working by hand, zh: 车门退回人开人关}
    point: vi.door_mode_used
    becomes: manual
    within: $vi_signal_time
    for: 1 s
