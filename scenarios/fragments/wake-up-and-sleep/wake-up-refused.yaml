# One inhibitor: applied, seen to stop the wake-up with its own reason, and removed.
# `apply` and `remove` are commands, and the point `shown` reads `normal` once it is gone; all three take `args`.
fragment: wake-up-refused
args: [wake, reason, name, args, row, alarm_row, idle_row]
defaults: {apply: vehicle.turn_on, remove: vehicle.turn_off, shown: vehicle.switch_on, normal: false}
steps:
  - action: {en: "Start the wake-up with: $name", zh: 在“$name”时发起唤醒}
    do:
      - {command: $apply, args: $args}
      - {command: $wake}
    expect:
      - id: reason
        row: $row
        text: {en: "The wake-up fails for this reason: $name", zh: 唤醒失败，原因为“$name”}
        point: signalling.wake_failure
        becomes: $reason
        within: $power_up_time
      - id: alarm
        row: $alarm_row
        text: {en: The ATS reports the failure ($name), zh: ATS 报唤醒失败（$name）}
        point: signalling.train_alarm
        args: {alarm: wake_failed}
        becomes: true
        within: $power_up_time
      - id: no-test
        row: $idle_row
        text: {en: No static test starts ($name), zh: 不进入静态测试（$name）}
        point: signalling.static_tests
        args: {end: leading}
        is: not_run
        after: reason
        for: $no_test_time
  - action: {en: Remove it and put the train back to sleep, zh: 恢复后使列车重新休眠}
    do:
      - {command: $remove, args: $args}
      - {command: signalling.sleep}
    expect:
      - id: restored
        row: $row
        text: {en: The train is back as it began ($name), zh: 列车回到初始状态（$name）}
        all:
          - {point: signalling.wake_state, is: asleep}
          - {point: signalling.train_alarm, args: {alarm: wake_failed}, is: false}
          - {point: $shown, args: $args, is: $normal}
        within: $sleep_time
