fragment: release-asked
args: [row]
expect:
  - id: asked
    row: $row
    text: {en: The ATS asks the dispatcher whether to release the doors, zh: ATS 询问行调是否同意解锁}
    point: signalling.prompt
    args: {prompt: door_release}
    is: true
    within: $alarm_time
