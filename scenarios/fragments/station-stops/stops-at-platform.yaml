# The train runs in and stops on the mark by itself. Its checks are `stops` and `no-brake`.
fragment: stops-at-platform
args: [row]
defaults: {at: platform}
expect:
  - id: stops
    row: $row
    text: {en: The train stops on the mark by itself, zh: 列车自动停准}
    all:
      - {point: signalling.stopped_at_platform, of: $at, is: true}
      - {point: signalling.on_mark, is: true}
    within: $run_time
  - id: no-brake
    row: $row
    text: {en: No emergency brake on the way, zh: 途中无紧急制动}
    point: signalling.emergency_brake
    is: false
    until: stops
