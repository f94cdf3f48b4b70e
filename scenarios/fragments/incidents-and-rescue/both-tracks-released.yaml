fragment: both-tracks-released
args: [row]
steps:
  - action: {en: The dispatcher cancels the holds, zh: 行调取消扣车}
    do:
      - {command: signalling.release_platform, of: origin}
      - {command: signalling.release_platform, of: opposite}
    expect:
      - id: holds-gone
        row: $row
        text: {en: Both leave the ATS, zh: 两处扣车均解除}
        all:
          - {point: signalling.platform_held, of: origin, becomes: false}
          - {point: signalling.platform_held, of: opposite, becomes: false}
        within: $response_time
