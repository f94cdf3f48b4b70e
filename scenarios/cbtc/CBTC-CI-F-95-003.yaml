id: CBTC-CI-F-95-003
family: cbtc
title: {en: A call-on route into a temporary limit, zh: 临时限速区段的引导进路}
source: {standard: CAMET-CI, item: CBTC-CI-F-95, case: CBTC-CI-F-95-003, class: I}
subjects: [{kind: section, where: {use: running}}]
duration: 5 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.set_temporary_limit, args: {desk: local_ats, speed: 25 km/h}}
requires:
  - {point: signalling.temporary_limit, is: 25 km/h, within: $response_time}
steps:
  - action: {en: Set a call-on route through $section, zh: 办理经 $section 的引导进路}
    do: {command: signalling.set_section_route, args: {way: forward, route: call_on}}
    expect:
      - id: locked
        text: {en: The call-on route locks, zh: 引导进路锁闭}
        point: signalling.section_route
        args: {way: forward}
        becomes: call_on
        within: $route_time
      - id: aspect
        text: {en: The signal shows red and yellow, zh: 信号机显示红黄}
        point: signalling.section_signal
        args: {way: forward}
        becomes: call_on
        within: $route_time
