fragment: psd-loop-lost
args: [row]
expect:
  - id: lost
    row: $row
    text: {en: "\"Closed and locked\" drops", zh: “关闭且锁紧”消失}
    point: psd.closed_and_locked
    becomes: false
    within: $response_time
