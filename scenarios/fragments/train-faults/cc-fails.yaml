# Rows 1 to 5.
fragment: cc-fails
args: [cab]
steps:
  - action: {en: "On the move, fail the CC in $cab", zh: 运行中使 $cab 端 CC 故障}
    do: {command: signalling.fail_cc, args: {cab: $cab}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-lights-lamp, with: {row: 2}}
      - use: ats-train-alarm
        with: {id: alarm, row: 3, alarm: cc_failed, text: {en: The ATS names the fault, zh: ATS 报出该故障}}
      - id: restarts
        row: 5
        text: {en: "The CC restarts by itself once, and no more, and is still faulty", zh: CC 仅自行重启一次，故障仍在}
        all:
          - {point: signalling.cc_restarts, args: {cab: $cab}, is: 1}
          - {point: signalling.cc_ok, args: {cab: $cab}, is: false}
        within: $restart_time
        for: $restart_time
  - {use: train-hears, with: {id: told, row: 4}}
