fragment: skip-ordered
args: [row, at, name]
steps:
  - action: {en: The dispatcher has trains skip $name, zh: 行调对 $name 设置跳停}
    do: {command: signalling.skip_platform, of: $at}
    expect:
      - id: skip-set
        row: $row
        text: {en: The ATS shows the skip, zh: ATS 显示跳停生效}
        point: signalling.platform_skipped
        of: $at
        becomes: true
        within: $response_time
