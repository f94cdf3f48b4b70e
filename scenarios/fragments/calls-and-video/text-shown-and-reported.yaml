# Rows 1 and 2, for a text that may follow another at once: the report is read only after the new text has appeared.
fragment: text-shown-and-reported
args: [words, layout, shown]
expect:
  - id: words
    row: 2
    discipline: vehicle
    text: {en: The train's displays show exactly the text that was sent, zh: 车内屏幕上的文字与所发内容一致}
    point: pa_pis.train_text
    becomes: $words
    within: $announcement_time
  - id: layout
    row: 2
    discipline: vehicle
    text: $shown
    point: pa_pis.train_text_layout
    becomes: $layout
    within: $announcement_time
  - id: sent
    row: 1
    discipline: iscs
    text: {en: The ISCS reports this text delivered, zh: ISCS 提示该信息已下发}
    point: pa_pis.delivered
    args: {order: text}
    is: true
    after: words
    within: $announcement_time
