fragment: goes-on-to-the-mark
args: [mode]
steps:
  - action: {en: Go on in $mode, zh: 以 $mode 继续运行}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: arrives
        text: {en: The train runs on and stops on the mark, zh: 列车继续前行并停准}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
