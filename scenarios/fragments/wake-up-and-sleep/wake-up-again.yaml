fragment: wake-up-again
args: [wake, id, row]
steps:
  - action: {en: "With everything restored, start the wake-up again", zh: 全部恢复后再次发起唤醒}
    do: {command: $wake}
    expect:
      - id: $id
        indicator: wake_up
        row: $row
        text: {en: Now the train wakes, zh: 此时唤醒成功}
        point: signalling.wake_state
        becomes: awake
        within: $wake_up_time
