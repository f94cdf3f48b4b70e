# The call of the subject `intercom` has been answered. `desk` is the adapter of the desk that took it.
fragment: call-connected
args: [row]
defaults: {desk: pa_pis, discipline: telecom}
expect:
  - id: connected
    row: $row
    discipline: $discipline
    text: {en: Both ends show the call connected, zh: 两端均显示已接通}
    all:
      - {point: "${desk}.intercom_state", args: {intercom: $intercom}, is: talking}
      - {point: vehicle.intercom_state, args: {intercom: $intercom}, is: talking}
    within: $response_time
  - {id: speech, row: $row, discipline: $discipline, text: {en: Each end hears the other clearly, zh: 双方都能听清对方}}
