fragment: iph-speaks-to-train
args: [row]
steps:
  - action: {en: The dispatcher speaks to the whole train from the IPH desk, zh: 行调用 IPH 向全车喊话}
    do: {command: pa_pis.announce_on_train, args: {desk: iph, message: live}}
    expect:
      - id: iph-heard
        row: $row
        text: {en: It plays in the train, zh: 车内播出}
        point: pa_pis.train_announcement
        args: {message: live}
        becomes: true
        within: $announcement_time
  - action: {en: End the announcement, zh: 结束广播}
    do: {command: pa_pis.end_train_announcement}
    expect:
      - id: iph-ended
        text: {en: It stops, zh: 广播停止}
        point: pa_pis.train_announcement
        args: {message: live}
        becomes: false
        within: $announcement_time
