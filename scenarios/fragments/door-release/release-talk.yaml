# `desk` is the adapter of the desk that answers: `iscs` or `pa_pis`.
fragment: release-talk
args: [row]
defaults: {desk: iscs, discipline: iscs}
steps:
  - action: {en: Answer the call and talk, zh: 接听呼叫并通话}
    do: {command: "${desk}.answer_intercom", args: {intercom: $door.intercom}}
    expect:
      - id: connected
        row: $row
        discipline: $discipline
        text: {en: The call is connected at both ends, zh: 两端均显示已接通}
        all:
          - {point: "${desk}.intercom_state", args: {intercom: $door.intercom}, is: talking}
          - {point: vehicle.intercom_state, args: {intercom: $door.intercom}, is: talking}
        within: $response_time
      - {id: heard, row: $row, discipline: $discipline, text: {en: Each side hears the other, zh: 双方都能听清}}
