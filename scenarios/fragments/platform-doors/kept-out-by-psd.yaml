fragment: kept-out-by-psd
args: [mode]
steps:
  - {use: driven-near-platform, with: {mode: $mode}}
  - action: {en: Open the platform doors, zh: 打开站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: open}}
    expect:
      - {use: stops-outside-unbraked}
  - action: {en: Close the platform doors, zh: 关闭站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: close}}
    expect:
      - id: free
        text: {en: The authority reaches into the platform again, zh: 授权终点又延至站内}
        point: signalling.authority_end
        one_of: [exit_signal, beyond]
        within: $door_time
  - {use: goes-on-to-the-mark, with: {mode: $mode}}
