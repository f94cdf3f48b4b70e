id: CBTC-CI-F-95-001
family: cbtc
title: {en: Temporary limit that no balise passes on, zh: 无应答器报文时的临时限速}
source: {standard: CAMET-CI, item: CBTC-CI-F-95, case: CBTC-CI-F-95-001, class: I}
note:
  en: Only for a design in which nothing tells a non-CBTC train of the limit. Otherwise waive it and run CBTC-CI-F-95-002.
  zh: 仅适用于无法把限速告知非 CBTC 列车的设计；否则本用例记为不适用，改做 CBTC-CI-F-95-002。
subjects: [{kind: section, where: {use: running}}]
duration: 10 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.use_limit_telegrams, args: {sent: false}}
  - {command: signalling.set_temporary_limit, args: {desk: local_ats, speed: 25 km/h}}
requires:
  - {point: signalling.temporary_limit, is: 25 km/h, within: $response_time}
steps:
  - for_each:
      - {way: forward, name: {en: normal, zh: 正向}}
      - {way: reverse, name: {en: reverse, zh: 反向}}
    as: run
    steps:
      - action: {en: "Set a train route through $section, ${run.name} direction", zh: "办理经 $section 的${run.name}列车进路"}
        do: {command: signalling.set_section_route, args: {way: $run.way, route: train}}
        expect:
          - id: ${run.way}-at-stop
            text: {en: The signal does not clear, zh: 信号不开放}
            point: signalling.section_signal
            args: {way: $run.way}
            is: stop
            for: $route_time
      - action: {en: Cancel the route, zh: 取消进路}
        do: {command: signalling.cancel_section_route, args: {way: $run.way}}
        expect:
          - id: ${run.way}-released
            text: {en: It is released, zh: 进路解锁}
            point: signalling.section_route
            args: {way: $run.way}
            is: none
            within: $route_release_time
  - action: {en: Lift the limit and set the route again, zh: 取消限速后再次办理进路}
    do:
      - {command: signalling.clear_temporary_limit}
      - {command: signalling.set_section_route, args: {way: forward, route: train}}
    expect:
      - id: then-clears
        text: {en: Without the limit the signal clears, zh: 无限速时信号开放}
        point: signalling.section_signal
        args: {way: forward}
        becomes: proceed
        within: $route_time
