fragment: both-tracks-held
args: [row]
steps:
  - action: {en: "The dispatcher holds the trains behind at $origin, and the other track at $opposite", zh: 行调在 $origin 扣住后车，在 $opposite 扣住邻线列车}
    do:
      - {command: signalling.hold_platform, of: origin}
      - {command: signalling.hold_platform, of: opposite}
    expect:
      - id: holds
        row: $row
        text: {en: The ATS shows both holds, zh: ATS 显示两处扣车}
        all:
          - {point: signalling.platform_held, of: origin, becomes: true}
          - {point: signalling.platform_held, of: opposite, becomes: true}
        within: $response_time
        critical: true
