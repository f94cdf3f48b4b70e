# From a stand on `zone` to the track `target`. It ends with the check `starts`.
fragment: sent-along-route
args: [row]
expect:
  - id: route
    row: $row
    text: {en: The ATS sets the route to $target by itself, zh: ATS 自动排出至 $target 的进路}
    point: signalling.route_to_zone
    of: target
    becomes: true
    within: $route_time
  - {use: sets-off-on-route, with: {row: $row}}
