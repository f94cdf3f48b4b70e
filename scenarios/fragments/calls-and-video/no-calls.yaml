# No passenger call shows anywhere. Each row is that of one system's display.
fragment: no-calls
args: [vehicle, ats, iscs, iph]
expect:
  - id: vehicle
    row: $vehicle
    text: {en: The vehicle's display shows no call, zh: 车辆屏无对讲报警}
    point: vehicle.intercom_calls
    is: 0
    within: $alarm_time
    for: 5 s
  - id: ats
    row: $ats
    text: {en: The ATS shows no intercom alarm, zh: ATS 无对讲报警}
    point: signalling.train_alarm
    args: {alarm: intercom}
    is: false
    within: $alarm_time
    for: 5 s
  - id: iscs
    row: $iscs
    text: {en: The central ISCS has no call and no alarm, zh: 中央 ISCS 无呼叫、无对讲报警}
    all:
      - {point: iscs.intercom_calls, is: 0}
      - {point: iscs.train_alarm, args: {alarm: intercom}, is: false}
    within: $alarm_time
    for: 5 s
  - id: iph
    row: $iph
    text: {en: The IPH desk has no call, zh: IPH 工作站无呼叫、无通话}
    point: pa_pis.intercom_calls
    is: 0
    within: $alarm_time
    for: 5 s
