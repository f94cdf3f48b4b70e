# The centre announces on the train and sends it a text, then ends both. `message` is `live` or `recorded`.
fragment: train-is-told
args: [row]
defaults: {message: live}
steps:
  - action: {en: The dispatcher announces on the train and sends it an emergency text, zh: 行调对列车广播并发送紧急信息}
    do:
      - {command: pa_pis.announce_on_train, args: {desk: central_iscs, message: $message}}
      - {command: pa_pis.send_train_text, args: {kind: emergency, text: $emergency_text}}
    expect:
      - id: train-hears
        row: $row
        text: {en: The announcement plays in the train, zh: 车内播出该广播}
        point: pa_pis.train_announcement
        args: {message: $message}
        becomes: true
        within: $announcement_time
      - id: train-reads
        row: $row
        text: {en: Its displays show the text, zh: 车内屏幕显示该信息}
        point: pa_pis.train_text
        becomes: $emergency_text
        within: $announcement_time
  - action: {en: End the announcement and withdraw the text, zh: 结束广播，撤销信息}
    do:
      - {command: pa_pis.end_train_announcement}
      - {command: pa_pis.withdraw_train_text}
    expect:
      - id: train-quiet
        text: {en: Both stop, zh: 广播和信息均停止}
        all:
          - {point: pa_pis.train_announcement, args: {message: $message}, is: false}
          - {point: pa_pis.train_text_layout, is: none}
        within: $announcement_time
