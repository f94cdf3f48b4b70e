id: CBTC-CI-F-91-001
family: cbtc
title: {en: Platform doors open unbidden, zh: 站台门意外开启后的信号}
source: {standard: CAMET-CI, item: CBTC-CI-F-91, case: CBTC-CI-F-91-001, class: I}
subjects: [platform]
duration: 6 min
setup:
  - {command: signalling.clear_platform}
  - {command: signalling.set_exit_route}
requires:
  - {point: signalling.exit_signal_clear, is: true, within: $route_time}
steps:
  - action: {en: Open the platform doors with no order from the signalling, zh: 在信号系统未发令时打开站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: open}}
    expect:
      - id: closes
        text: {en: The exit signal goes to stop, zh: 出站信号关闭}
        point: signalling.exit_signal_clear
        becomes: false
        within: $signal_drop_time
      - id: psd-open
        text: {en: The interlocking reads the doors as open, zh: 联锁采集到站台门打开}
        point: signalling.local_psd_status
        becomes: open
        within: $door_time
  - action: {en: Close them again, zh: 重新关闭站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: close}}
    expect:
      - id: stays-closed
        text: {en: With the doors closed the signal stays at stop, zh: 门关好后信号仍不开放}
        all:
          - {point: signalling.local_psd_status, is: closed}
          - {point: signalling.exit_signal_clear, is: false}
        within: $door_time
        for: $watch_time
  - {use: exit-reopened-by-hand}
