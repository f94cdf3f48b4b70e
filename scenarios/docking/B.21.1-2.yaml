id: B.21.1-2
family: docking
title: {en: "Overrunning: backward alignment", zh: 列车站台自动对位调整（向后）}
source: {standard: DBJ33-FAO, table: B.21.1-2}
duration: 20 min
note:
  en: The table uses two stations in a row. Here each miss is a section of its own, at the same platform.
  zh: 原表在相邻两站进行；此处两种冲标各为一个分段，在同一站台进行。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: ahead, kind: platform, from: platform.next}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: near
    title: {en: Over by up to 5 m, zh: 冲标 5 m 以内}
    steps:
      - action: {en: Make the train overrun by 3 m; it then aligns itself, zh: 使列车冲标 3 m，随后自动对位}
        do: {command: signalling.offset_next_stop, args: {offset: 3 m}}
        expect:
          - {use: misses-mark, with: {id: long, row: 1, range: $jog_range_long}}
          - {use: doors-stay-shut, with: {id: shut, row: 1, until: aligned}}
          - id: no-alarm
            row: 2
            text: {en: No alarm as long as jogging can still succeed, zh: 对位尚未失败时不报警}
            all:
              - {point: signalling.train_alarm, args: {alarm: overrun}, is: false}
              - {point: signalling.train_alarm, args: {alarm: jog_failed}, is: false}
            until: aligned
          - {use: aligns, with: {id: aligned, move_row: 3, row: 3, after: long, direction: backward}}
      - action: {en: The train makes its stop, zh: 列车停站}
        expect:
          - {use: doors-open, with: {id: open, row: 4, after: aligned}}
          - {use: doors-close, with: {id: closed, row: 5, after: open}}
  - id: uncorrected
    title: {en: Over by up to 5 m and not corrected, zh: 冲标 5 m 以内且对位失败}
    steps:
      - action: {en: "Make the train overrun by 4 m, with jogs that fall short", zh: 使列车冲标 4 m，且跳跃距离不足}
        do:
          - {command: signalling.inject_train_fault, args: {fault: jog_falls_short}}
          - {command: signalling.offset_next_stop, args: {offset: 4 m}}
        expect:
          - {use: misses-mark, with: {id: long-again, row: 2, range: $jog_range_long}}
          - id: alarm-after-jogs
            row: 2
            text: {en: The alarm comes once the jogs have failed, zh: 跳跃用尽仍未停准才报警}
            all:
              - {point: signalling.train_alarm, args: {alarm: jog_failed}, is: true}
              - {point: signalling.jog_count, is: $jog_attempts}
            after: long-again
            within: $jog_time
  - id: far
    title: {en: Over by more than 5 m, zh: 冲标超过 5 m}
    steps:
      - {use: overruns, prefix: far, with: {stop_row: 6, prompt_row: 7, alarm_row: 8}}
      - {use: overrun-refused, first_row: 9}
      - action: {en: Decide that the train shall run on, zh: 决定列车开往下一站}
        do: {command: signalling.answer, args: {prompt: overrun, answer: $overrun_go_answer}}
        expect:
          - id: runs-on
            row: 10
            text: {en: The train runs to $ahead, zh: 列车驶抵 $ahead}
            point: signalling.stopped_at_platform
            of: ahead
            becomes: true
            within: $run_time
