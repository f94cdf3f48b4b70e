id: CBTC-CI-F-95-002
family: cbtc
title: {en: Temporary limit that a balise passes on, zh: 有应答器报文时的临时限速}
source: {standard: CAMET-CI, item: CBTC-CI-F-95, case: CBTC-CI-F-95-002, class: I}
note:
  en: Only for a design in which balises tell a non-CBTC train of the limit. Otherwise waive it and run CBTC-CI-F-95-001.
  zh: 仅适用于由应答器把限速告知非 CBTC 列车的设计；否则本用例记为不适用，改做 CBTC-CI-F-95-001。
subjects: [{kind: section, where: {use: running}}]
duration: 8 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.use_limit_telegrams, args: {sent: true}}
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
          - id: ${run.way}-locked
            text: {en: The route locks, zh: 进路锁闭}
            point: signalling.section_route
            args: {way: $run.way}
            becomes: train
            within: $route_time
          - id: ${run.way}-clears
            text: {en: The signal clears, zh: 信号开放}
            point: signalling.section_signal
            args: {way: $run.way}
            becomes: proceed
            within: $route_time
      - action: {en: Cancel the route, zh: 取消进路}
        do: {command: signalling.cancel_section_route, args: {way: $run.way}}
        expect:
          - id: ${run.way}-released
            text: {en: It is released, zh: 进路解锁}
            point: signalling.section_route
            args: {way: $run.way}
            is: none
            within: $route_release_time
