fragment: service-adjusted
args: [workings_row, delay_row]
steps:
  - action: {en: The dispatcher reworks the service and tells the stations of the delay; $origin announces it, zh: 行调调整行车并通报晚点，$origin 进行广播}
    do: {command: pa_pis.speak_on_platform, of: origin, args: {microphone: local_iscs}}
    expect:
      - id: delay-announced
        row: $delay_row
        text: {en: The announcement plays on the platform, zh: 站台播出广播}
        point: pa_pis.platform_announcement
        of: origin
        args: {message: live}
        becomes: true
        within: $announcement_time
      - {id: delay-known, row: $delay_row, discipline: operations, text: {en: It gives the delay that the dispatcher gave, zh: 内容与行调通报的晚点一致}}
      - id: short-workings
        row: $workings_row
        discipline: operations
        text: {en: "Short workings run as ordered, and the depot is asked for its spare train", zh: 小交路按命令运行，车场接到出热备车的通知}
  - action: {en: End the announcement, zh: 结束广播}
    do: {command: pa_pis.stop_speaking_on_platform, of: origin}
