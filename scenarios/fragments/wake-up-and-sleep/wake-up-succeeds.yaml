# Rows 2 to 7 and 41 to 59 of tables B.1.1 to B.1.5. `wake` is the command that starts the wake-up.
fragment: wake-up-succeeds
args: [wake]
steps:
  - action: {en: "With the supply normal, start the wake-up", zh: 供电正常时发起唤醒}
    do: {command: $wake}
    expect:
      - id: power-up
        row: 2
        text: {en: The power-up command goes to the train, zh: 上电指令发往车辆}
        point: signalling.power_up_sent
        becomes: true
        within: $power_up_time
      - {use: wake-up-self-tests, first_row: 3}
      - {use: wake-up-static-tests, first_row: 41}
      - id: test-jog_backward
        row: 56
        text: {en: "Backward jog: passed", zh: 向后跳跃：通过}
        point: signalling.static_test
        args: {test: jog_backward, end: leading}
        becomes: passed
        within: $wake_up_time
      - {use: wake-up-completes, first_row: 57}
