fragment: driven-onto-mark
args: [mode]
steps:
  - action: {en: Run into $platform in $mode and stop on the mark, zh: 以 $mode 驶入 $platform 并对标停车}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: dmi-shows-berthed}
      - {use: doors-released}
