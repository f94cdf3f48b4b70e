# `point` is the screen that asks, and `args` its arguments.
fragment: release-prompted
args: [row]
defaults: {point: signalling.prompt, args: {prompt: door_release}}
expect:
  - id: prompt
    row: $row
    text: {en: A prompt asks whether to allow the release, zh: 弹窗询问是否同意解锁}
    point: $point
    args: $args
    becomes: true
    within: $stopping_time
