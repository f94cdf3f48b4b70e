# Counts from the check `requested`.
fragment: release-times-out
args: [row]
expect:
  - id: times-out
    row: $row
    text: {en: "The walkway side is released after $release_timeout, and no sooner", zh: 满 $release_timeout 后疏散侧才获得解锁许可}
    point: vehicle.release_enabled
    args: {side: walkway}
    becomes: true
    after: requested
    not_before: $release_timeout
    within: $release_timeout_latest
