# Rows 1 to 6: a clearing of this `kind`, from the arrival to the departure. `confirm` is the command that ends it.
fragment: is-cleared
args: [kind, confirm]
steps:
  - action: {en: The train reaches $platform, zh: 列车到达 $platform}
    expect:
      - {use: stops-at-platform, with: {row: 1}}
      - {use: doors-open, with: {id: open, row: 1, after: stops}}
      - id: marked
        row: 2
        text: {en: The central ATS marks the train for clearing, zh: 中央 ATS 车次窗有清客标志}
        point: signalling.train_clearing
        is: $kind
        after: open
        within: $alarm_time
      - {use: clearing-told, with: {after: open, rows: {announced: 3, train: 3, platform: 3}}}
      - {use: doors-stay-open, with: {id: stay-open, row: 4, after: open}}
  - action: {en: Confirm that the train is empty, zh: 确认清客完毕}
    do: {command: $confirm}
    expect:
      - {use: doors-close-now, with: {id: closed, row: 5}}
      - {use: departs, with: {id: leaves, row: 6, after: closed}}
