id: B.17.1-1
family: operation
title: {en: Texts on a train from the centre, zh: 远程乘客信息发布}
source: {standard: DBJ33-FAO, table: B.17.1-1}
note:
  en: Set the parameters routine_text and emergency_text to two of the site's presets.
  zh: 请将参数 routine_text、emergency_text 设为本线的两条预置信息。
duration: 8 min
subjects: [train]
setup:
  - {command: signalling.place_running}
requires:
  - {point: pa_pis.train_text_layout, is: none}
steps:
  - use: train-reads
    with: {id: routine, sent_row: 1, row: 2, kind: routine, words: $routine_text, layout: ticker,
           name: {en: a routine preset, zh: 一条预置普通信息},
           shown: {en: They scroll along the bottom, zh: 文字在屏幕底部滚动}}
  - use: train-reads
    with: {id: emergency, sent_row: 3, row: 4, kind: emergency, words: $emergency_text, layout: full_screen,
           name: {en: an emergency preset, zh: 一条预置紧急信息},
           shown: {en: They fill the screen, zh: 文字占满全屏}}
  - use: train-reads
    with: {id: typed, sent_row: 5, row: 6, kind: typed, words: $typed_text, layout: ticker,
           name: {en: a routine text typed in, zh: 一条手工录入的普通信息},
           shown: {en: They scroll along the bottom, zh: 文字在屏幕底部滚动}}
