fragment: held-behind
args: [row]
steps:
  - action: {en: Hold trains at $origin, zh: 在 $origin 扣车}
    do: {command: signalling.hold_platform, of: origin}
    expect:
      - id: hold-shown
        row: $row
        text: {en: The central and the station's ATS show the hold, zh: 中央、车站 ATS 均显示扣车生效}
        all:
          - {point: signalling.platform_held, of: origin, becomes: true}
          - {point: signalling.local_platform_held, of: origin, becomes: true}
        within: $alarm_time
