fragment: braked-by-failed-jog
steps:
  - action: {en: "Make the train stop 4 m short, with jogs that fall short", zh: 使列车欠标 4 m，且跳跃距离不足}
    do:
      - {command: signalling.inject_train_fault, args: {fault: jog_falls_short}}
      - {command: signalling.offset_next_stop, args: {offset: -4 m}}
    expect:
      - {use: emergency-stop, with: {row: 1, within: $slow_run_time}}
      - {use: brake-explained, with: {row: 2, reason: jog_failed}}
      - {use: brake-on-dmi, with: {row: 3, reason: jog_failed}}
      - {use: doors-stay-shut, with: {id: shut, row: 4, until: mode}}
      - {use: brake-keeps-both, first_row: 6}
  - action: {en: Confirm on the ATS that it is to skip this stop, zh: 在 ATS 上确认本站跳停}
    do: {command: signalling.answer, args: {prompt: jog_failed, answer: confirm}}
    expect:
      - {use: skips-stop, with: {row: 5}}
      - id: in-fam
        row: 8
        text: {en: It reaches $ahead in FAM, zh: 列车以 FAM 到达 $ahead}
        all:
          - {point: signalling.stopped_at_platform, of: ahead, is: true}
          - {point: signalling.driving_mode, is: FAM}
        within: $run_time
