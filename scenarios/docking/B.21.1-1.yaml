id: B.21.1-1
family: docking
title: {en: "Stopping short: forward alignment", zh: 列车站台自动对位调整（向前）}
source: {standard: DBJ33-FAO, table: B.21.1-1}
duration: 15 min
note:
  en: The table uses two stations in a row. Here each miss is a section of its own, at the same platform.
  zh: 原表在相邻两站进行；此处两种欠标各为一个分段，在同一站台进行。
subjects: [train, {kind: platform, where: {turnback: none}}]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: near
    title: {en: Short by up to 5 m, zh: 欠标 5 m 以内}
    steps:
      - action: {en: Make the train stop 3 m short; it then aligns itself, zh: 使列车欠标 3 m，随后自动对位}
        do: {command: signalling.offset_next_stop, args: {offset: -3 m}}
        expect:
          - {use: misses-mark, with: {id: short, row: 1, range: $jog_range_short}}
          - {use: doors-stay-shut, with: {id: shut, row: 1, until: aligned}}
          - id: alarm
            row: 2
            text: {en: The ATS reports the short stop, zh: ATS 报欠标}
            point: signalling.train_alarm
            args: {alarm: stopped_short}
            becomes: true
            within: $run_time
          - {use: aligns, with: {id: aligned, move_row: 3, row: 3, after: short, direction: forward}}
      - action: {en: The train makes its stop, zh: 列车停站}
        expect:
          - {use: doors-open, with: {id: open, row: 4, after: aligned}}
          - {use: doors-close, with: {id: closed, row: 5, after: open}}
  - id: far
    title: {en: Short by more than 5 m, zh: 欠标超过 5 m}
    steps:
      - action: {en: Make the train stop 8 m short; it then draws forward, zh: 使列车欠标 8 m，随后自动前行}
        do: {command: signalling.offset_next_stop, args: {offset: -8 m}}
        expect:
          - {use: stops-far-short, with: {id: far-short, row: 6, alarm_row: 7}}
          - {use: aligns, with: {id: far-aligned, move_row: 6, row: 7, after: far-short, direction: forward}}
      - action: {en: The train makes its stop, zh: 列车停站}
        expect:
          - {use: doors-open, with: {id: far-open, row: 8, after: far-aligned}}
          - {use: doors-close, with: {id: far-closed, row: 9, after: far-open}}
