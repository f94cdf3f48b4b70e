# A live announcement from a desk; `from` is the desk's name.
fragment: train-hears
args: [id, row]
defaults: {desk: central_iscs, from: {en: the central ISCS, zh: 中央 ISCS}}
steps:
  - action: {en: Speak to the train from $from, zh: 对列车人工广播（$from）}
    do: {command: pa_pis.announce_on_train, args: {desk: $desk, message: live}}
    expect:
      - {id: $id, row: $row, text: {en: The train plays it, zh: 车内播出}, point: pa_pis.train_announcement,
         args: {message: live}, becomes: true, within: $announcement_time}
  - action: {en: End the announcement, zh: 结束广播}
    do: {command: pa_pis.end_train_announcement}
    expect:
      - {id: $id-ends, text: {en: It ends, zh: 广播停止}, point: pa_pis.train_announcement,
         args: {message: live}, is: false, within: $announcement_time}
