id: B.15.1-2
family: routine
title: {en: Announcements from the centre to each train, zh: 远程列车广播（逐列车）}
source: {standard: DBJ33-FAO, table: B.15.1-2}
note:
  en: The IPH column is read as one call from any intercom of the train, answered at the IPH desk.
  zh: IPH 一列理解为：用车上任一紧急对讲呼叫一次，由 IPH 工作站接听。
duration: 5 min
subjects: [train, intercom]
routine:
  columns:
    - {en: ISCS reports delivery, zh: ISCS 提示已下发}
    - {en: Recorded announcement, zh: 预录广播}
    - {en: Live announcement, zh: 人工广播}
    - {en: IPH works, zh: IPH 对讲正常}
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: "From the ISCS, play a recorded announcement on the train", zh: 在 ISCS 上向该车点播一条预录广播}
    do: {command: pa_pis.announce_on_train, args: {desk: central_iscs, message: recorded}}
    expect:
      - id: recording-sent
        row: 1
        discipline: iscs
        text: {en: The ISCS reports the recording delivered, zh: ISCS 提示预录广播已下发}
        point: pa_pis.delivered
        args: {order: announcement}
        becomes: true
        within: $announcement_time
      - id: recording
        row: 2
        discipline: vehicle
        text: {en: The recording plays in the train, zh: 车内播出该条广播}
        point: pa_pis.train_announcement
        args: {message: recorded}
        becomes: true
        within: $announcement_time
  - action: {en: "End the recording, and speak to the train from the ISCS", zh: 结束预录广播，在 ISCS 上对该车人工广播}
    do:
      - {command: pa_pis.end_train_announcement}
      - {command: pa_pis.announce_on_train, args: {desk: central_iscs, message: live}}
    expect:
      - id: live
        row: 3
        discipline: vehicle
        text: {en: The dispatcher is heard in the train, zh: 车内播出调度的讲话}
        point: pa_pis.train_announcement
        args: {message: live}
        becomes: true
        within: $announcement_time
      - id: live-sent
        row: 1
        discipline: iscs
        text: {en: The ISCS reports the live announcement delivered, zh: ISCS 提示人工广播已下发}
        point: pa_pis.delivered
        args: {order: announcement}
        is: true
        after: live
        within: $announcement_time
  - action: {en: "End the announcement, and press intercom $intercom", zh: 结束广播，按下 $intercom 号紧急对讲}
    do:
      - {command: pa_pis.end_train_announcement}
      - {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - id: rings
        row: 4
        text: {en: The IPH desk receives the call, zh: IPH 工作站收到呼叫}
        point: pa_pis.intercom_state
        args: {intercom: $intercom}
        becomes: calling
        within: $call_time
  - action: {en: Answer at the IPH desk, zh: 在 IPH 工作站接听}
    do: {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
    expect:
      - id: talking
        row: 4
        text: {en: The call is connected at both ends, zh: 车地两端均已接通}
        all:
          - {point: pa_pis.intercom_state, args: {intercom: $intercom}, is: talking}
          - {point: vehicle.intercom_state, args: {intercom: $intercom}, is: talking}
        within: $call_time
