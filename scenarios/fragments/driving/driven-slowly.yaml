# What follows `vehicle.drive_slowly`.
fragment: driven-slowly
args: [row, speed]
defaults: {to: platform}
expect:
  - id: through
    row: $row
    text: {en: The train gets through to the next platform, zh: 列车通过区间到达下一站台}
    point: signalling.stopped_at_platform
    of: $to
    becomes: true
    within: $slow_run_time
  - id: slowly
    row: $row
    text: {en: It never exceeds $speed, zh: 全程不超过 $speed}
    point: vehicle.speed
    at_most: $speed
    until: through
