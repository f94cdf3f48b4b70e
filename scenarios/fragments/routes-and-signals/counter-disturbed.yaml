fragment: counter-disturbed
args: [kind, row]
defaults: {desk: central_ats}
steps:
  - action: {en: Disturb the axle counter ahead of the train, zh: 使列车前方的计轴受扰}
    do: {command: "signalling.inject_${kind}_fault", args: {fault: counter_disturbed}}
    expect:
      - use: shown-as
        with: {id: brown, row: $row, kind: $kind, desk: $desk, state: disturbed, text: {en: It shows brown, zh: 显示棕色光带}}
