# The second check is what the item asks beyond its cards.
fragment: stop-button-closes-exit
expect:
  - id: exit-closes
    text: {en: The exit signal goes to stop at once, zh: 出站信号随即关闭}
    point: signalling.exit_signal_clear
    becomes: false
    within: $signal_drop_time
  - id: atp-told
    text: {en: The interlocking tells the ATP of the button, zh: 联锁把急停状态告知 ATP}
    point: signalling.platform_telegram
    args: {field: emergency_stop}
    becomes: true
    within: $response_time
