fragment: held-behind
args: [row]
steps:
  - action: {en: Hold trains at $origin, zh: 在 $origin 扣车}
    do: {command: signalling.hold_platform, of: origin}
    expect:
      - id: hold-shown
        row: $row
        text: {en: The ATS shows the hold, zh: ATS 显示扣车生效}
        point: signalling.platform_held
        of: origin
        becomes: true
        within: $alarm_time
