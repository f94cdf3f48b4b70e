fragment: release-pulled-anew
steps:
  - use: release-reset-on-train
  - action: {en: Pull the handle again, zh: 再次拉下手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - id: requested
        text: {en: Door $door registers the request, zh: $door 号车门记下解锁申请}
        point: vehicle.release_requested
        args: {door: $door}
        becomes: true
        within: $response_time
