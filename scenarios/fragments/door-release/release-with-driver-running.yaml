fragment: release-with-driver-running
args: [desk, row]
steps:
  - use: release-reset-on-train
  - action: {en: Drive on, zh: 继续驾驶}
    do: {command: vehicle.drive_on}
    expect:
      - {id: moving, text: {en: The train moves, zh: 列车已动车}, point: vehicle.speed, above: 5 km/h, within: $departure_time}
  - action: {en: Pull the handle while it runs, zh: 行驶中拉下手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - {use: release-shown-in-cab, with: {id: alarm, row: $row, alarm: $desk.alarm}}
