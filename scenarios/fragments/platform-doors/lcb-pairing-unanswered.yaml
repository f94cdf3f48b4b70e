fragment: lcb-pairing-unanswered
args: [position, row]
steps:
  - action: {en: "Suppress the train's answer, then turn the LCB of door $door", zh: 先屏蔽车门对位隔离的回执，再转动 $door 号门的 LCB}
    do:
      - {command: signalling.inject_train_fault, args: {fault: door_ack_lost}}
      - {command: psd.set_lcb, args: {door: $door, position: $position}}
    expect:
      - {use: platform-alarm-on-ats, with: {row: $row, alarm: isolation_failed, within: $run_time}}
      - {use: stops-at-platform, with: {row: $row}}
  - action: {en: The train makes its stop, zh: 列车停站}
    expect:
      - {use: goes-on-in-fam, with: {row: $row, within: $dwell_and_departure}}
