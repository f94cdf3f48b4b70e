fragment: driven-to-platform
args: [row, mode]
defaults: {at: ahead}
steps:
  - {use: cab-in-mode, with: {mode: $mode}}
  - action: {en: Drive to the next platform as the dispatcher orders, zh: 按调度命令驾驶至下一站台}
    do: {command: vehicle.drive_on}
    expect:
      - id: driven
        row: $row
        text: {en: The driver brings the train in under $mode, zh: 司机以 $mode 将列车驾驶进站}
        all:
          - {point: signalling.stopped_at_platform, of: $at, becomes: true}
          - {point: signalling.driving_mode, is: $mode}
        within: $slow_run_time
