# The train waits at `origin`.
fragment: line-patrolled
args: [row]
steps:
  - {use: cab-in-mode, with: {mode: CM}}
  - action: {en: The driver inspects $section at $patrol_speed, zh: 司机限速 $patrol_speed 巡查 $section}
    do: {command: vehicle.drive_slowly, args: {speed: $patrol_speed}}
    expect:
      - {use: driven-slowly, with: {row: $row, speed: $patrol_speed}}
