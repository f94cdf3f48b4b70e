fragment: psd-loop-made
args: [row]
expect:
  - id: made
    row: $row
    text: {en: "\"Closed and locked\" returns", zh: “关闭且锁紧”恢复}
    point: psd.closed_and_locked
    becomes: true
    within: $door_time
