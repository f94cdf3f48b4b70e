fragment: sleeps-after-repair
args: [clear, fault, sleep, how, row]
steps:
  - action: {en: Remove the fault and put the train to sleep $how, zh: 排除故障后$how休眠}
    do:
      - {command: $clear, args: {fault: $fault}}
      - {command: $sleep}
    expect:
      - id: sleeps
        indicator: sleep
        row: $row
        text: {en: The train sleeps, zh: 列车休眠}
        point: signalling.wake_state
        becomes: asleep
        within: $sleep_time
