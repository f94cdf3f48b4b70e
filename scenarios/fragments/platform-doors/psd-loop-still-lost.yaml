fragment: psd-loop-still-lost
expect:
  - id: still-lost
    text: {en: "\"Closed and locked\" does not return", zh: “关闭且锁紧”仍不恢复}
    point: psd.closed_and_locked
    is: false
    for: $door_time
