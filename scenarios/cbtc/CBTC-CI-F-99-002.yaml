id: CBTC-CI-F-99-002
family: cbtc
title: {en: An SPKS closes its signals, zh: SPKS 使防护信号关闭}
source: {standard: CAMET-CI, item: CBTC-CI-F-99, case: CBTC-CI-F-99-002, class: III}
subjects:
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section}
  - {kind: platform, from: spks.platform}
duration: 5 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.clear_platform}
  - {command: signalling.set_section_route, args: {way: forward, route: train}}
requires:
  - {point: signalling.section_route, args: {way: forward}, is: train, within: $route_time}
  - {point: signalling.section_signal, args: {way: forward}, is: proceed, within: $route_time}
steps:
  - action: {en: Turn $spks on, zh: 激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - id: closes
        text: {en: The route's signal goes to stop at once, zh: 该进路的信号随即关闭}
        point: signalling.section_signal
        args: {way: forward}
        becomes: stop
        within: $signal_drop_time
