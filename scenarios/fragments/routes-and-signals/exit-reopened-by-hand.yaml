fragment: exit-reopened-by-hand
steps:
  - action: {en: See that all is safe and reopen the signal, zh: 确认安全后人工重开信号}
    do: {command: signalling.reopen_exit_signal}
    expect:
      - id: reopens
        text: {en: Now the exit signal clears, zh: 出站信号此时开放}
        point: signalling.exit_signal_clear
        becomes: true
        within: $response_time
