id: D.56.1
family: fault
title: {en: Inaccurate stops, zh: 停站不准}
source: {standard: DBJ33-FAO, table: D.56.1}
duration: 60 min
note:
  en: >-
    Row 5 wants an alarm for any small miss, while B.21.1-2 wants none for a small overrun. It is tested here with a
    short stop.
  zh: 第 5 行要求小幅未停准即报警，而 B.21.1-2 要求小幅冲标不报警；此处以欠标测试。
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
  - id: far-short
    title: {en: Short by more than 5 m, zh: 欠标超过 5 m}
    steps:
      - action: {en: Make the train stop 8 m short, zh: 使列车欠标 8 m}
        do: {command: signalling.offset_next_stop, args: {offset: -8 m}}
        expect:
          - {use: stops-far-short, with: {id: far-short, row: 1, alarm_row: 1}}
          - {use: doors-stay-shut, with: {id: far-shut, row: 2, until: far-aligned}}
          - {use: aligns, with: {id: far-aligned, move_row: 3, row: 3, after: far-short, direction: forward}}
          - {use: doors-cycle-on-ats, prefix: far, with: {row: 4, after: far-aligned}}
  - id: jog
    title: {en: Corrected by jogging, zh: 跳跃对位成功}
    steps:
      - action: {en: Make the train stop 3 m short, zh: 使列车欠标 3 m}
        do: {command: signalling.offset_next_stop, args: {offset: -3 m}}
        expect:
          - {use: misses-mark, with: {id: short, row: 5, range: $jog_range_short}}
          - id: alarm
            row: 5
            text: {en: The central ATS reports the miss, zh: 中央 ATS 报未停准}
            point: signalling.train_alarm
            args: {alarm: stopped_short}
            becomes: true
            within: $run_time
          - {use: doors-stay-shut, with: {id: shut, row: 6, until: aligned}}
          - id: jogging
            row: 7
            text: {en: The ATS shows the train jogging, zh: ATS 显示跳跃状态}
            point: signalling.jogging
            becomes: true
            within: $run_time
          - {use: aligns, with: {id: aligned, move_row: 8, row: 8, after: short, direction: forward}}
          - id: jogs
            row: 9
            text: {en: It took no more than $jog_attempts jogs, zh: 跳跃不超过 $jog_attempts 次}
            point: signalling.jog_count
            between: [1, $jog_attempts]
            after: aligned
          - {use: doors-cycle-on-ats, prefix: jog, with: {row: 9, after: aligned}}
  - id: jog-fails-run-on
    title: {en: Jogging fails and the train runs on, zh: 跳跃失败后继续运行}
    steps:
      - {use: jogs-fail, prefix: failed, first_row: 10}
      - action: {en: Confirm the prompt about the failed jogs, zh: 确认跳跃失败提示}
        do: {command: signalling.answer, args: {prompt: jog_failed, answer: confirm}}
        expect:
          - id: released
            row: 12
            text: {en: The emergency brake releases, zh: 紧急制动缓解}
            point: vehicle.emergency_brake
            becomes: false
            within: $response_time
          - {use: skips-stop, prefix: failed, with: {row: 13}}
  - id: jog-fails-by-hand
    title: {en: Jogging fails and a driver aligns, zh: 跳跃失败后人工对标}
    steps:
      - {use: jogs-fail, prefix: failed-again, first_row: 10}
      - action: {en: Refuse the prompt about the failed jogs, zh: 取消跳跃失败提示}
        do: {command: signalling.answer, args: {prompt: jog_failed, answer: refuse}}
        expect:
          - id: still-braked
            row: 14
            text: {en: The emergency brake stays on, zh: 紧急制动保持}
            point: vehicle.emergency_brake
            is: true
            for: $watch_time
            critical: true
      - {use: aligned-by-hand, prefix: short-manual, first_row: 15}
  - id: overrun-run-on
    title: {en: Over by more than 5 m and the train runs on, zh: 冲标超过 5 m 后继续运行}
    steps:
      - {use: overruns, prefix: over, with: {alarm_row: 19, prompt_row: 20, stop_row: 21}}
      - action: {en: Decide that the train shall run on, zh: 决定列车开往下一站}
        do: {command: signalling.answer, args: {prompt: overrun, answer: $overrun_go_answer}}
        expect:
          - {use: skips-stop, prefix: over, with: {row: 22}}
  - id: overrun-by-hand
    title: {en: Over by more than 5 m and a driver aligns, zh: 冲标超过 5 m 后人工对标}
    steps:
      - {use: overruns, prefix: over-again, with: {alarm_row: 19, prompt_row: 20, stop_row: 21}}
      - {use: overrun-refused, first_row: 23}
      - {use: aligned-by-hand, prefix: over-manual, first_row: 24}
