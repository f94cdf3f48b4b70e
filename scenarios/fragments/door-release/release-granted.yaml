fragment: release-granted
args: [row]
expect:
  - id: granted
    row: $row
    text: {en: The walkway side is released, zh: 疏散侧获得解锁许可}
    point: vehicle.release_enabled
    args: {side: walkway}
    becomes: true
    within: $response_time
