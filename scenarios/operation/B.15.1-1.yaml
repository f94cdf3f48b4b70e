id: B.15.1-1
family: operation
title: {en: Announcements on a train from the centre, zh: 远程列车广播}
source: {standard: DBJ33-FAO, table: B.15.1-1}
duration: 8 min
subjects: [train, intercom]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Play a recording on the train from the ISCS, zh: 在 ISCS 上向该车点播一条预录广播}
    do: {command: pa_pis.announce_on_train, args: {desk: central_iscs, message: recorded}}
    expect:
      - {id: recording-sent, row: 1, text: {en: The ISCS confirms the delivery, zh: ISCS 提示已下发},
         point: pa_pis.delivered, args: {order: announcement}, becomes: true, within: $announcement_time}
      - {id: recording, row: 2, discipline: vehicle, text: {en: The train plays that recording, zh: 车内播出该条广播},
         point: pa_pis.train_announcement, args: {message: recorded}, becomes: true, within: $announcement_time}
  - action: {en: End it, zh: 结束播放}
    do: {command: pa_pis.end_train_announcement}
    expect:
      - {id: idle, text: {en: The confirmation goes, zh: 下发提示消失},
         point: pa_pis.delivered, args: {order: announcement}, is: false, within: $announcement_time}
  - action: {en: Speak to the train from the ISCS, zh: 在 ISCS 上对该车人工广播}
    do: {command: pa_pis.announce_on_train, args: {desk: central_iscs, message: live}}
    expect:
      - {id: live-sent, row: 1, text: {en: The ISCS confirms the delivery, zh: ISCS 提示已下发},
         point: pa_pis.delivered, args: {order: announcement}, becomes: true, within: $announcement_time}
      - {id: live, row: 3, discipline: vehicle, text: {en: The train plays the dispatcher's voice, zh: 车内播出调度的讲话},
         point: pa_pis.train_announcement, args: {message: live}, becomes: true, within: $announcement_time}
  - action: {en: End the announcement, zh: 结束广播}
    do: {command: pa_pis.end_train_announcement}
  - {use: intercom-works, with: {id: intercom, row: 4}}
