# Rows 1 and 2.
fragment: release-on-iph
expect:
  - id: iph-call
    row: 1
    text: {en: The IPH desk shows a call from this train, zh: IPH 工作站出现该车的呼叫}
    point: pa_pis.intercom_calls
    becomes: 1
    within: $alarm_time
  - id: iph-place
    row: 2
    text: {en: It lists car $door.car and intercom $door.intercom, zh: 列表中为 $door.car 号车厢、$door.intercom 号对讲}
    all:
      - {point: pa_pis.intercom_state, args: {intercom: $door.intercom}, is: calling}
      - {point: pa_pis.intercom_car, args: {intercom: $door.intercom}, is: $door.car}
    within: $alarm_time
