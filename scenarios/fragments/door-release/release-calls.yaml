fragment: release-calls
args: [row]
expect:
  - id: calls
    row: $row
    text: {en: "Intercom $door.intercom, beside the door, starts a call", zh: 门旁的 $door.intercom 号对讲发起呼叫}
    point: vehicle.intercom_state
    args: {intercom: $door.intercom}
    becomes: calling
    within: $response_time
