# Follows a check `route` that saw the route set. Its check is `starts`.
fragment: sets-off-on-route
args: [row]
expect:
  - id: starts
    row: $row
    discipline: signalling
    text: {en: The train starts by itself and follows the route, zh: 列车自动启动，沿进路运行}
    all:
      - {point: vehicle.speed, above: 1 km/h}
      - {point: signalling.on_track, args: {track: yard}, is: true}
    after: route
    within: $departure_window
