fragment: depot-hears
args: [id, row, microphone, from]
steps:
  - action: {en: Speak to $depot from $from, zh: 对 $depot 人工广播（$from）}
    do: {command: pa_pis.speak_in_depot, args: {microphone: $microphone}}
    expect:
      - {id: $id, row: $row, text: {en: The shed plays it, zh: 库内播出},
         point: pa_pis.depot_announcement, args: {message: depot_live}, becomes: true, within: $announcement_time}
  - action: {en: End the announcement, zh: 结束广播}
    do: {command: pa_pis.stop_speaking_in_depot}
    expect:
      - {id: $id-ends, text: {en: It ends, zh: 广播停止},
         point: pa_pis.depot_announcement, args: {message: depot_live}, is: false, within: $announcement_time}
