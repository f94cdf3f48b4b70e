fragment: rrm-finds-position
args: [row]
expect:
  - id: located
    row: $row
    text: {en: The train finds its position again, zh: 列车重获定位}
    point: signalling.localised
    becomes: true
    within: $localising_time
  - id: upgrades
    row: $row
    text: {en: It then returns to FAM by itself, zh: 随后自行升回 FAM}
    point: signalling.driving_mode
    is: FAM
    after: located
    within: $response_time
