# The two relays of a vital input change close together, whichever is first.
fragment: vi-relay-pair
args: [point, state, name]
expect:
  - id: first
    text: {en: "$name: the first relay changes", zh: $name：先动作的继电器翻转}
    any: &relays
      - {point: $point, args: {relay: a}, becomes: $state}
      - {point: $point, args: {relay: b}, becomes: $state}
    within: $vi_signal_time
  - id: second
    text: {en: "$name: the other follows within $vi_relay_spread", zh: $name：另一继电器在 $vi_relay_spread 内跟随}
    all: *relays
    after: first
    within: $vi_relay_spread
