id: CBTC-CI-F-101-001
family: cbtc
title: {en: A failed wash plant closes the signal into it, zh: 洗车机故障关闭入口信号}
source: {standard: CAMET-CI, item: CBTC-CI-F-101, case: CBTC-CI-F-101-001, class: III}
note: {en: Optional in the standard., zh: 标准列为选测项。}
subjects: [wash]
duration: 5 min
setup:
  - {command: signalling.clear_wash}
  - {command: signalling.set_wash_route, args: {way: entry, route: train}}
requires:
  - {point: signalling.wash_signal, args: {way: entry}, is: proceed, within: $route_time}
steps:
  - action: {en: Make the plant fail, zh: 使洗车机故障}
    do: {command: wash.inject_fault, args: {fault: plant_fault}}
    expect:
      - id: closes
        text: {en: The route's signal goes to stop at once, zh: 该进路的信号随即关闭}
        point: signalling.wash_signal
        args: {way: entry}
        becomes: stop
        within: $signal_drop_time
