# A driver takes over between stations in `mode`, and the handle is pulled. `desk` is as in release-decided.
fragment: release-with-driver-standing
args: [mode, desk, alarm_row, prompt_row]
steps:
  - use: stopped-from-ats
  - action: {en: The driver takes over in $mode, zh: 司机以 $mode 接管}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: $mode}}
      - {command: signalling.release_remote_brake}
    expect:
      - id: mode
        text: {en: The train is in $mode, zh: 列车处于 $mode}
        point: signalling.driving_mode
        becomes: $mode
        within: $response_time
        critical: true
  - action: {en: Pull the handle of door $door, zh: 拉下 $door 号门的手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - {use: release-shown-in-cab, with: {id: standing-alarm, row: $alarm_row, alarm: $desk.alarm}}
      - {use: release-prompted, with: {row: $prompt_row, point: $desk.prompt, args: $desk.args}}
