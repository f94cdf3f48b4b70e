id: CBTC-CI-F-93-002
family: cbtc
title: {en: A flood gate closes its signal, zh: 防淹门使防护信号关闭}
source: {standard: CAMET-CI, item: CBTC-CI-F-93, case: CBTC-CI-F-93-002, class: I}
note:
  en: "The gate is not moved: breaking its open-and-locked contact tells the interlocking that it has closed."
  zh: 不实际关门：断开“打开且锁闭”接点，使联锁认为防淹门已关闭。
subjects:
  - flood_gate
  - {kind: section, from: flood_gate.section}
duration: 5 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.set_section_route, args: {way: forward, route: train}}
requires:
  - {point: signalling.section_route, args: {way: forward}, is: train, within: $route_time}
  - {point: signalling.section_signal, args: {way: forward}, is: proceed, within: $route_time}
steps:
  - action: {en: Make $flood_gate read as closed, zh: 使 $flood_gate 呈关闭状态}
    do: {command: signalling.break_flood_gate_proof}
    expect:
      - id: closes
        text: {en: The route's signal goes to stop at once, zh: 该进路的信号随即关闭}
        point: signalling.section_signal
        args: {way: forward}
        becomes: stop
        within: $signal_drop_time
