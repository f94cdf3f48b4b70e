fragment: release-requested
args: [row]
expect:
  - id: requested
    row: $row
    text: {en: Door $door registers the request, zh: $door 号车门记下解锁申请}
    point: vehicle.release_requested
    args: {door: $door}
    becomes: true
    within: $response_time
