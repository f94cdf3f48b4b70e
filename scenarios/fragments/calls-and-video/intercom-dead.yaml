fragment: intercom-dead
args: [id, row]
steps:
  - action: {en: Press intercom $intercom and try to answer it, zh: 按下 $intercom 号紧急对讲并尝试接听}
    do:
      - {command: vehicle.press_intercom, args: {intercom: $intercom}}
      - {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
    expect:
      - {id: $id, row: $row, text: {en: The call is not connected, zh: 对讲无法接通},
         point: pa_pis.intercom_state, args: {intercom: $intercom}, is_not: talking, for: $call_time}
