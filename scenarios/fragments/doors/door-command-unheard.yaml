# Rows 1 and 2. `order` is `open` or `close`.
fragment: door-command-unheard
args: [order, within]
expect:
  - id: pulses
    row: 1
    text: {en: "The CC gives the command twice, and no more", zh: CC 共输出两次命令}
    point: signalling.door_commands
    args: {order: $order}
    is: 2
    within: $within
    for: $watch_time
  - id: alarm
    row: 2
    text: {en: The central ATS reports that no door has moved, zh: 中央 ATS 报全列车门未动作}
    point: signalling.train_alarm
    args: {alarm: doors_fail_to_$order}
    becomes: true
    within: $within
