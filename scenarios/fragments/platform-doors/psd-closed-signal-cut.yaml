fragment: psd-closed-signal-cut
args: [case, row]
steps:
  - use: $case.reach
  - action: {en: Cut the closed state off from the signalling, zh: 切断送往信号的关门状态}
    do: {command: psd.inject_fault, args: {fault: closed_signal_lost}}
    expect:
      - id: ats-alarm
        row: $row
        text: {en: The ATS raises a platform door alarm, zh: ATS 报站台门故障}
        point: signalling.platform_alarm
        args: {alarm: psd_fault}
        becomes: true
        within: $alarm_time
