fragment: leaves-the-platform
args: [mode]
defaults: {at: platform}
expect:
  - id: leaves
    text: {en: The train leaves the platform in $mode, zh: 列车以 $mode 驶离站台}
    all:
      - {point: signalling.driving_mode, is: $mode}
      - {point: vehicle.speed, above: 5 km/h}
      - {point: signalling.past_platform, of: $at, at_least: $platform_cleared}
    within: $run_time
