# Rows 32 to 42 of E.2.1, in ATO or CM.
fragment: release-under-atp
args: [mode, desk]
steps:
  - {use: release-with-driver-standing, with: {mode: $mode, desk: $desk, alarm_row: 36, prompt_row: 37}}
  - {use: release-decided, with: {desk: $desk, refused_row: 40, walkway_row: 38, far_row: 39, unanswered_row: 41}}
  - {use: release-stays-locked, with: {id: unanswered-far, row: 42, side: far}}
  - {use: release-with-driver-running, prefix: running, with: {desk: $desk, row: 32}}
  - {use: release-reset-on-train, prefix: arriving}
  - use: train-dwelling
  - action: {en: Pull the handle at the platform, zh: 停站时拉下手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - {use: release-shown-in-cab, with: {id: platform-alarm, row: 33, alarm: $desk.alarm}}
      - {use: doors-stay-open, with: {id: held, row: 34, after: platform-alarm}}
  - action: {en: The driver resets the release, zh: 司机复位紧急解锁}
    do: {command: vehicle.reset_door_release, args: {door: $door}}
    expect:
      - {use: both-sets-close, with: {row: 35}}
  - action: {en: Drive on, zh: 继续驾驶}
    do: {command: vehicle.drive_on}
    expect:
      - id: leaves
        row: 35
        text: {en: The train leaves in $mode, zh: 列车以 $mode 驶离}
        all:
          - {point: signalling.driving_mode, is: $mode}
          - {point: vehicle.speed, above: 5 km/h}
        within: $departure_time
