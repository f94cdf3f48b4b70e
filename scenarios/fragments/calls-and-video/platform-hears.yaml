fragment: platform-hears
args: [id, row, microphone, from]
steps:
  - action: {en: Speak to $platform from $from, zh: 对 $platform 人工广播（$from）}
    do: {command: pa_pis.speak_on_platform, args: {microphone: $microphone}}
    expect:
      - {id: $id, row: $row, text: {en: The platform plays it, zh: 站台播出},
         point: pa_pis.platform_announcement, args: {message: live}, becomes: true, within: $announcement_time}
  - action: {en: End the announcement, zh: 结束广播}
    do: {command: pa_pis.stop_speaking_on_platform}
    expect:
      - {id: $id-ends, text: {en: It ends, zh: 广播停止},
         point: pa_pis.platform_announcement, args: {message: live}, is: false, within: $announcement_time}
