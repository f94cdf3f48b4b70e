fragment: train-hears-nothing
args: [id, row]
steps:
  - action: {en: Speak to the train from the radio console, zh: 用无线调度台向车内讲话}
    do: {command: pa_pis.announce_on_train, args: {desk: radio_console, message: live}}
    expect:
      - {id: $id, row: $row, text: {en: The train does not play it, zh: 车内没有播出}, point: pa_pis.train_announcement,
         args: {message: live}, is: false, for: $announcement_time}
