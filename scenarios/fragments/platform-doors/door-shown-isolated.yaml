# Rows 1 and 2.
fragment: door-shown-isolated
expect:
  - id: isolated
    row: 1
    text: {en: Door $door is isolated, zh: $door 号车门被隔离}
    point: vehicle.door_state
    args: {door: $door}
    becomes: isolated
    within: $response_time
  - id: ats
    row: 2
    text: {en: The central ATS shows so, zh: 中央 ATS 显示已隔离}
    point: signalling.train_door_state
    args: {door: $door}
    becomes: isolated
    within: $alarm_time
