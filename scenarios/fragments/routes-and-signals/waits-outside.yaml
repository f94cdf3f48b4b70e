fragment: waits-outside
args: [row]
expect:
  - id: waits
    row: $row
    discipline: signalling
    text: {en: The train stops and waits, zh: 列车停车等候}
    point: vehicle.speed
    at_most: 0 km/h
    within: $run_time
    for: $watch_time
  - id: stays-outside
    row: $row
    text: {en: It does not enter $platform, zh: 列车不进入 $platform}
    point: signalling.in_platform
    is: false
    until: waits
