id: CBTC-CI-F-101-002
family: cbtc
title: {en: A failed wash plant closes the signal out of it, zh: 洗车机故障关闭出口信号}
source: {standard: CAMET-CI, item: CBTC-CI-F-101, case: CBTC-CI-F-101-002, class: III}
note: {en: Optional in the standard., zh: 标准列为选测项。}
subjects: [wash]
duration: 5 min
setup:
  - {command: signalling.clear_wash}
  - {command: signalling.set_wash_route, args: {way: exit, route: train}}
requires:
  - {point: signalling.wash_signal, args: {way: exit}, is: proceed, within: $route_time}
steps:
  - action: {en: Make the plant fail, zh: 使洗车机故障}
    do: {command: wash.inject_fault, args: {fault: plant_fault}}
    expect:
      - id: closes
        text: {en: The route's signal goes to stop at once, zh: 该进路的信号随即关闭}
        point: signalling.wash_signal
        args: {way: exit}
        becomes: stop
        within: $signal_drop_time
