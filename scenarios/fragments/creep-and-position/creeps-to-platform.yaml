# Rows 1 to 4: the dispatcher grants a request to creep.
fragment: creeps-to-platform
steps:
  - action: {en: Grant creep mode on the ATS, zh: 在 ATS 上同意蠕动}
    do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
    expect:
      - id: granted
        row: 1
        text: {en: The train enters CAM, zh: 列车进入 CAM}
        point: signalling.driving_mode
        becomes: CAM
        within: $response_time
      - id: driven
        row: 2
        discipline: signalling
        text: {en: The signalling drives it off, zh: 信号控制列车起动}
        point: vehicle.speed
        above: 5 km/h
        within: $departure_time
      - id: braked
        row: 2
        text: {en: It brakes the train onto the mark, zh: 信号控制列车制动停准}
        point: signalling.on_mark
        becomes: true
        within: $run_time
      - {use: held-on-arrival, with: {row: 3, mode: CAM}}
      - id: slow
        row: 4
        discipline: signalling
        text: {en: It never exceeds $creep_speed, zh: 全程不超过 $creep_speed}
        point: vehicle.speed
        at_most: $creep_speed
        until: arrives
