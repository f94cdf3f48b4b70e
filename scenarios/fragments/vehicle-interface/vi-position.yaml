# A handle's contacts show one position, and the ATP/ATO reads it.
fragment: vi-position
args: [selector, position, closed, open, other]
defaults: {args: {}}
expect:
  - id: contacts
    text: {en: Only this position's contact is at 1, zh: 仅该位置的触点为 1}
    all:
      - {point: $closed, args: $args, becomes: active}
      - {point: $open, args: $args, is: inactive}
      - {point: $other, args: $args, is: inactive}
    within: $vi_signal_time
    for: 1 s
  - id: read
    text: {en: The ATP/ATO reads this position, zh: ATP/ATO 读到该位置}
    point: vi.position_read
    args: {selector: $selector}
    becomes: $position
    within: $vi_signal_time
