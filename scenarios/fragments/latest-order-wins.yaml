# A hold and a skip in either order, at `platform` and at `ahead`.
fragment: latest-order-wins
args: [row, hold, skip]
steps:
  - action:
      en: At $platform order a hold and then a skip, at $ahead a skip and then a hold
      zh: 对 $platform 先扣车后跳停，对 $ahead 先跳停后扣车
    do:
      - {command: $hold}
      - {command: $skip}
      - {command: $skip, of: ahead}
      - {command: $hold, of: ahead}
    expect:
      - {use: passes-platform, with: {id: skip-wins, row: $row}}
  - action: {en: The train reaches $ahead, zh: 列车到达 $ahead}
    expect:
      - {use: stops-and-stays, with: {id: hold-wins, row: $row, at: ahead}}
