# A hold and a skip in either order, at `platform` and at `ahead`. `held` and `skipped` are the points that show them.
fragment: latest-order-wins
args: [row, hold, skip, held, skipped]
steps:
  - action: {en: Order a hold at $platform and a skip at $ahead, zh: 对 $platform 扣车，对 $ahead 跳停}
    do:
      - {command: $hold}
      - {command: $skip, of: ahead}
    expect:
      - id: first-orders
        row: $row
        text: {en: The ATS shows both, zh: ATS 显示两条命令}
        all:
          - {point: $held, is: true}
          - {point: $skipped, of: ahead, is: true}
        within: $alarm_time
  - action: {en: Now order a skip at $platform and a hold at $ahead, zh: 再对 $platform 跳停，对 $ahead 扣车}
    do:
      - {command: $skip}
      - {command: $hold, of: ahead}
    expect:
      - {use: passes-platform, with: {id: skip-wins, row: $row}}
  - action: {en: The train reaches $ahead, zh: 列车到达 $ahead}
    expect:
      - {use: stops-and-stays, with: {id: hold-wins, row: $row, at: ahead}}
