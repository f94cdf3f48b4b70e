# The five combinations of three contacts that are no position.
fragment: vi-contact-faults
args: [selector, rest]
defaults: {check: vi-fault-read}
steps:
  - for_each: ["000", "011", "101", "110", "111"]
    as: levels
    steps:
      - action: {en: Force the contacts to $levels, zh: 将触点强制为 $levels}
        do: {command: vi.force_contacts, args: {selector: $selector, levels: $levels}}
        expect:
          - {use: $check, with: {selector: $selector, levels: $levels}}
      - action: {en: Free the contacts, zh: 解除触点强制}
        do: {command: vi.free_contacts, args: {selector: $selector}}
        expect:
          - id: "${levels}-over"
            text: {en: The real position is read again, zh: 重新读到实际位置}
            point: vi.position_read
            args: {selector: $selector}
            is: $rest
            within: $vi_signal_time
