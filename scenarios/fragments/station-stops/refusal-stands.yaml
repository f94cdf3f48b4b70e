# A refusal that was not heard looks the same until the time for an answer has run out.
fragment: refusal-stands
args: [row]
expect:
  - id: refusal-stands
    row: $row
    text: {en: "No door is released, even after $release_timeout", zh: 超过 $release_timeout 后仍无解锁许可}
    all:
      - {point: vehicle.release_enabled, args: {side: walkway}, is: false}
      - {point: vehicle.release_enabled, args: {side: far}, is: false}
    for: $release_timeout_latest
