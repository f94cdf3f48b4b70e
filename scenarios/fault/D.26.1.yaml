id: D.26.1
family: fault
title: {en: Each LCB position keeps the facing train door shut, zh: LCB 各位置均使对应车门不开}
source: {standard: DBJ33-FAO, table: D.26.1}
duration: 60 min
note:
  en: >-
    Row 8 has the platform door shut with its LCB at manual open, but row 7 of D.25.1 opens a door that way. It is
    expected open, so guard it; `open_at_manual_open` changes that.
  zh: 第 8 行写 LCB 在“手动开”时站台门不开，而 D.25.1 第 7 行正是用 LCB 开门。这里按门已打开判定，请派人看守；可用 open_at_manual_open 更改。
subjects: [train, platform, door]
params:
  open_at_manual_open:
    default: true
    text: {en: Whether a platform door stands open with its LCB at manual open, zh: LCB 在“手动开”时站台门是否打开}
    source: DBJ33-FAO D.25.1 (D.26.1 has it shut)
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: manual-close
    title: {en: LCB at manual close, zh: LCB 在“手动关”}
    steps:
      - {use: lcb-pairs-train-door, prefix: closed, with: {position: manual_closed, open: false}}
  - id: manual-open
    title: {en: LCB at manual open, zh: LCB 在“手动开”}
    steps:
      - {use: lcb-pairs-train-door, prefix: open, first_row: 7, with: {position: manual_open, open: $open_at_manual_open}}
  - id: isolate
    title: {en: LCB at isolate, zh: LCB 在“隔离”}
    steps:
      - {use: lcb-pairs-train-door, prefix: isolated, first_row: 13, with: {position: isolated, open: false}}
  - id: manual-close-unanswered
    title: {en: "LCB at manual close, with no answer from the train", zh: LCB 在“手动关”，车辆无回执}
    steps:
      - {use: lcb-pairing-unanswered, prefix: manual-close-unanswered, with: {position: manual_closed, row: 4}}
  - id: manual-open-unanswered
    title: {en: "LCB at manual open, with no answer from the train", zh: LCB 在“手动开”，车辆无回执}
    steps:
      - {use: lcb-pairing-unanswered, prefix: manual-open-unanswered, with: {position: manual_open, row: 10}}
  - id: isolate-unanswered
    title: {en: "LCB at isolate, with no answer from the train", zh: LCB 在“隔离”，车辆无回执}
    steps:
      - {use: lcb-pairing-unanswered, prefix: isolate-unanswered, with: {position: isolated, row: 16}}
