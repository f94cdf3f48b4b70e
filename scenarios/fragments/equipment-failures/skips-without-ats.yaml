# Row 1. `skip` is the command that orders the skip, and `shown` the point that shows it.
fragment: skips-without-ats
args: [skip, shown]
steps:
  - action: {en: Order the skip at $platform, zh: 设置 $platform 跳停}
    do: {command: $skip}
    expect:
      - id: ordered
        row: 1
        text: {en: The ATS shows it, zh: ATS 显示跳停}
        point: $shown
        becomes: true
        within: $alarm_time
        for: 5 s
  - action: {en: Cut the link between ATS and CC, zh: 断开 ATS 与 CC 的通信}
    do: {command: signalling.inject_train_fault, args: {fault: ats_link_down}}
    expect:
      - {use: ats-link-lost, with: {id: cut-off, row: 1}}
      - {use: passes-platform, with: {id: still-skips, row: 1}}
