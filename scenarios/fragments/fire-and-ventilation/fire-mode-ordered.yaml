fragment: fire-mode-ordered
args: [row, desk, mode, action]
steps:
  - action: $action
    do: {command: iscs.set_station_air_mode, args: {desk: $desk, mode: $mode}}
    expect:
      - {use: fire-mode-runs, with: {row: $row, mode: $mode}}
