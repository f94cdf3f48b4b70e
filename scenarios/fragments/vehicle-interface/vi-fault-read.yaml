fragment: vi-fault-read
args: [selector, levels]
expect:
  - id: $levels
    text: {en: The ATP/ATO reads $levels as a fault, zh: ATP/ATO 将 $levels 判为故障}
    point: vi.position_read
    args: {selector: $selector}
    becomes: fault
    within: $vi_signal_time
    for: 1 s
