id: CBTC-CI-F-101-003
family: cbtc
title: {en: A failed wash plant leaves a call-on signal clear, zh: 洗车机故障不影响引导信号}
source: {standard: CAMET-CI, item: CBTC-CI-F-101, case: CBTC-CI-F-101-003, class: III}
note: {en: Optional in the standard., zh: 标准列为选测项。}
subjects: [wash]
duration: 5 min
setup:
  - {command: signalling.clear_wash}
  - {command: signalling.set_wash_route, args: {way: exit, route: call_on}}
requires:
  - {point: signalling.wash_signal, args: {way: exit}, is: call_on, within: $route_time}
steps:
  - action: {en: Make the plant fail, zh: 使洗车机故障}
    do: {command: wash.inject_fault, args: {fault: plant_fault}}
    expect:
      - id: seen
        text: {en: The plant no longer shows as ready, zh: 洗车机不再显示就绪}
        point: signalling.wash_ready
        becomes: false
        within: $response_time
      - id: stays
        text: {en: The call-on signal stays clear, zh: 引导信号保持开放}
        point: signalling.wash_signal
        args: {way: exit}
        is: call_on
        after: seen
        for: $watch_time
