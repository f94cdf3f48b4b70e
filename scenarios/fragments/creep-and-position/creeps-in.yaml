# The dispatcher grants creep mode, and the train `arrives` at `platform`.
fragment: creeps-in
args: [row]
steps:
  - action: {en: Grant creep mode, zh: 同意蠕动}
    do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
    expect:
      - id: granted
        row: $row
        text: {en: The train enters CAM, zh: 列车进入 CAM}
        point: signalling.driving_mode
        becomes: CAM
        within: $response_time
      - id: arrives
        row: $row
        text: {en: It runs to $platform and stops, zh: 列车驶入 $platform 停车}
        point: signalling.stopped_at_platform
        is: true
        within: $run_time
      - id: slow
        row: $row
        discipline: signalling
        text: {en: It stays in CAM and keeps to $creep_speed, zh: 全程保持 CAM，不超过 $creep_speed}
        all:
          - {point: signalling.driving_mode, is: CAM}
          - {point: vehicle.speed, at_most: $creep_speed}
        after: granted
        until: arrives
