fragment: intercom-works
args: [id, row]
steps:
  - action: {en: Press intercom $intercom, zh: 按下 $intercom 号紧急对讲}
    do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - {id: $id-rings, row: $row, text: {en: The call rings on the IPH desk, zh: IPH 终端收到呼叫},
         point: pa_pis.intercom_state, args: {intercom: $intercom}, becomes: calling, within: $call_time}
  - action: {en: Answer it on the IPH desk, zh: 在 IPH 终端接听}
    do: {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
    expect:
      - id: $id
        row: $row
        text: {en: Both ends show the call connected, zh: 车地两端均显示通话中}
        all:
          - {point: pa_pis.intercom_state, args: {intercom: $intercom}, is: talking}
          - {point: vehicle.intercom_state, args: {intercom: $intercom}, is: talking}
        within: $call_time
  - action: {en: Hang up, zh: 挂断}
    do: {command: pa_pis.hang_up_intercom, args: {intercom: $intercom}}
    expect:
      - {id: $id-ends, row: $row, text: {en: The call ends, zh: 通话结束},
         point: pa_pis.intercom_state, args: {intercom: $intercom}, becomes: idle, within: $call_time}
