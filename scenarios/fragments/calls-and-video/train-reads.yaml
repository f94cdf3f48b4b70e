# A text from the central ISCS. `kind` is routine, emergency or typed.
fragment: train-reads
args: [id, sent_row, row, kind, name, words, layout, shown]
steps:
  - action: {en: Send the train $name from the ISCS, zh: 在 ISCS 上向列车发送$name}
    do: {command: pa_pis.send_train_text, args: {kind: $kind, text: $words}}
    expect:
      - {id: $id-sent, row: $sent_row, text: {en: The ISCS confirms the delivery, zh: ISCS 提示已下发},
         point: pa_pis.delivered, args: {order: text}, becomes: true, within: $announcement_time}
      - {id: $id-words, row: $row, discipline: vehicle,
         text: {en: The displays show the very words sent, zh: 屏上文字与所发内容一字不差},
         point: pa_pis.train_text, becomes: $words, within: $announcement_time}
      - {id: $id-layout, row: $row, discipline: vehicle, text: $shown,
         point: pa_pis.train_text_layout, becomes: $layout, within: $announcement_time}
  - action: {en: Withdraw the text, zh: 撤销该信息}
    do: {command: pa_pis.withdraw_train_text}
    expect:
      - id: $id-gone
        text: {en: The text and the confirmation go, zh: 文字和下发提示消失}
        all:
          - {point: pa_pis.train_text_layout, is: none}
          - {point: pa_pis.delivered, args: {order: text}, is: false}
        within: $announcement_time
