id: B.17.1-2
family: routine
title: {en: Messages from the centre to each train, zh: 远程乘客信息发布（逐列车）}
source: {standard: DBJ33-FAO, table: B.17.1-2}
note:
  en: Set the parameters routine_text and emergency_text to two of the line's preset messages.
  zh: 请将参数 routine_text、emergency_text 设为本线的两条预置信息。
duration: 5 min
subjects: [train]
routine:
  columns:
    - {en: Routine message delivered, zh: 普通信息已下发}
    - {en: Routine message scrolls, zh: 普通信息滚动显示}
    - {en: Emergency message delivered, zh: 紧急信息已下发}
    - {en: Emergency message fills the screen, zh: 紧急信息全屏显示}
    - {en: Typed message delivered, zh: 自定义文本已下发}
    - {en: Typed message scrolls, zh: 自定义文本滚动显示}
setup:
  - {command: signalling.place_running}
requires:
  - {point: pa_pis.train_text_layout, is: none}
steps:
  - action: {en: "From the ISCS, send the train a preset routine message", zh: 在 ISCS 上向列车发送一条预置普通信息}
    do: {command: pa_pis.send_train_text, args: {kind: routine, text: $routine_text}}
    expect:
      - use: text-shown-and-reported
        prefix: routine
        with:
          words: $routine_text
          layout: ticker
          shown: {en: The text scrolls along the bottom of the screen, zh: 文字在屏幕底部滚动}
  - action: {en: "Withdraw it, and send a preset emergency message", zh: 撤销上一条，发送一条预置紧急信息}
    do:
      - {command: pa_pis.withdraw_train_text}
      - {command: pa_pis.send_train_text, args: {kind: emergency, text: $emergency_text}}
    expect:
      - use: text-shown-and-reported
        prefix: emergency
        first_row: 3
        with:
          words: $emergency_text
          layout: full_screen
          shown: {en: The text fills the screen, zh: 文字全屏显示}
  - action: {en: "Withdraw it, and send a routine message that you type", zh: 撤销上一条，发送一条手工录入的普通信息}
    do:
      - {command: pa_pis.withdraw_train_text}
      - {command: pa_pis.send_train_text, args: {kind: typed, text: $typed_text}}
    expect:
      - use: text-shown-and-reported
        prefix: typed
        first_row: 5
        with:
          words: $typed_text
          layout: ticker
          shown: {en: The text scrolls along the bottom of the screen, zh: 文字在屏幕底部滚动}
