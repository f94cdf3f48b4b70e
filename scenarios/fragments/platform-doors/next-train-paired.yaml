# The subject `follower` waits at the platform before, and the door numbered `door` at `platform` is out of service.
fragment: next-train-paired
args: [row]
steps:
  - action: {en: Send train $follower to $platform, zh: 安排列车 $follower 开往 $platform}
    do: {command: signalling.schedule_departure, of: follower}
    expect:
      - id: next-calls
        row: $row
        discipline: signalling
        text: {en: "It calls there, with its door $door paired and the others open", zh: 后车停站，$door 号车门对位隔离，其余开启}
        all:
          - {point: signalling.stopped_at_platform, of: follower, is: true}
          - {point: vehicle.doors_open, of: follower, is: true}
          - {point: vehicle.door_state, of: follower, args: {door: $door}, is: paired}
        within: $following_time
        for: 5 s
      - id: next-door-shut
        row: $row
        text: {en: That door does not open, zh: 该车门不开}
        point: vehicle.door_open
        of: follower
        args: {door: $door}
        is: false
        until: next-calls
