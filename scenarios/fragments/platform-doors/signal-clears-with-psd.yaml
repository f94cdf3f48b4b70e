fragment: signal-clears-with-psd
args: [way]
steps:
  - action: {en: Close the platform doors, zh: 关闭站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: close}}
    expect:
      - id: psd-closed
        text: {en: The interlocking reads them as closed, zh: 联锁采集到站台门关闭}
        point: signalling.local_psd_status
        becomes: closed
        within: $door_time
      - id: clears
        text: {en: The signal clears by itself, zh: 信号自行开放}
        point: signalling.${way}_signal_clear
        is: true
        after: psd-closed
        within: $response_time
