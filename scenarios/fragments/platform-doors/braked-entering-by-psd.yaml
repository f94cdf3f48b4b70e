fragment: braked-entering-by-psd
args: [mode]
steps:
  - {use: front-driven-into-platform, with: {mode: $mode}}
  - action: {en: Open the platform doors, zh: 打开站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: open}}
    expect:
      - {use: atp-brakes}
  - action: {en: Close the platform doors, zh: 关闭站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: close}}
    expect:
      - id: restored
        text: {en: They show closed and locked, zh: 站台门显示关闭并锁好}
        point: signalling.psd_status
        is: closed
        within: $door_time
  - {use: brake-released-in-cab}
  - {use: goes-on-to-the-mark, with: {mode: $mode}}
