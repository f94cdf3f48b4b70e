fragment: vi-both-relays
args: [point, state, name]
expect:
  - id: seen
    text: {en: "$name: both relays follow", zh: $name：两路继电器均随之翻转}
    all:
      - {point: $point, args: {relay: a}, becomes: $state}
      - {point: $point, args: {relay: b}, becomes: $state}
    within: $vi_signal_time
