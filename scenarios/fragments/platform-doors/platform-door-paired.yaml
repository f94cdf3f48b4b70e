# The train door numbered `door` is out of service, and the train is on its way to `platform`.
fragment: platform-door-paired
args: [row]
steps:
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - id: paired
        row: $row
        text: {en: Platform door $door stays shut with its lamp flashing while the others open, zh: 其余站台门开启时，$door 号门不开且状态灯闪烁}
        all:
          - {point: psd.doors_open, is: true}
          - {point: psd.door_open, args: {door: $door}, is: false}
          - {point: psd.door_lamp, args: {door: $door}, is: flashing}
        within: $run_time
        for: 5 s
