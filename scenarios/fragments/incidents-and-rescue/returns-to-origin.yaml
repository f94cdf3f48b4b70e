fragment: returns-to-origin
args: [row]
steps:
  - action: {en: The dispatcher orders the train back to $origin, zh: 行调命令列车退回 $origin}
    do: {command: vehicle.return_to_platform}
    expect:
      - id: back
        row: $row
        text: {en: It stops at $origin, zh: 列车退回并停在 $origin}
        point: signalling.stopped_at_platform
        of: origin
        becomes: true
        within: $slow_run_time
