# `follower` waits at the platform before.
fragment: next-train-let-in
args: [row]
steps:
  - action: {en: Send train $follower to $platform, zh: 安排列车 $follower 开往 $platform}
    do: {command: signalling.schedule_departure, of: follower}
    expect:
      - id: next-enters
        row: $row
        text: {en: It is let in, zh: 后车可以进站}
        point: signalling.stopped_at_platform
        of: follower
        becomes: true
        within: $following_time
