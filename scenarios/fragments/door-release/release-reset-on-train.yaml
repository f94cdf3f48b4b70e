fragment: release-reset-on-train
steps:
  - action: {en: Reset the release on the train, zh: 在车上复位紧急解锁}
    do: {command: vehicle.reset_door_release, args: {door: $door}}
    expect:
      - id: reset
        text: {en: The request is gone, zh: 申请消失}
        point: vehicle.release_requested
        args: {door: $door}
        becomes: false
        within: $response_time
