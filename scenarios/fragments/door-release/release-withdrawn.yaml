fragment: release-withdrawn
args: [row]
expect:
  - id: relocked
    row: $row
    text: {en: "The release is withdrawn, and the doors stay locked", zh: 解锁许可撤销，车门保持锁闭}
    all:
      - {point: vehicle.release_requested, args: {door: $door}, is: false}
      - {point: vehicle.release_enabled, args: {side: walkway}, is: false}
      - {point: vehicle.doors_closed, is: true}
    within: $response_time
    for: $try_time
