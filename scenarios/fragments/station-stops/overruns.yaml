fragment: overruns
args: [stop_row, prompt_row, alarm_row]
steps:
  - action: {en: Make the train overrun the mark by 8 m, zh: 使列车冲标 8 m}
    do: {command: signalling.offset_next_stop, args: {offset: 8 m}}
    expect:
      - id: overruns
        row: $stop_row
        text: {en: The train stops too far past the mark for a jog, zh: 列车冲标，超出跳跃范围}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.stop_error, above: $far_long}
        within: $run_time
      - id: shut
        row: $stop_row
        text: {en: "No door opens, and the ATS shows so", zh: 不开门，ATS 显示一致}
        all:
          - {point: signalling.door_status, is: closed}
          - {point: signalling.psd_status, is: closed}
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        after: overruns
        for: $watch_time
      - id: prompt
        row: $prompt_row
        text: {en: The ATS asks whether to run on, zh: ATS 询问是否开往下一站}
        point: signalling.prompt
        args: {prompt: overrun}
        becomes: true
        within: $run_time
      - id: alarm
        row: $alarm_row
        text: {en: The ATS reports the overrun, zh: ATS 报冲标超限}
        point: signalling.train_alarm
        args: {alarm: overrun}
        becomes: true
        within: $run_time
