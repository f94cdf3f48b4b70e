fragment: overrun-refused
steps:
  - action: {en: Decide that the train shall not run on, zh: 决定列车不开往下一站}
    do: {command: signalling.answer, args: {prompt: overrun, answer: $overrun_stay_answer}}
    expect:
      - id: stays
        row: 1
        discipline: signalling
        text: {en: The train stays where it is, zh: 列车原地不动}
        point: vehicle.speed
        at_most: 0 km/h
        for: $departure_time
        critical: true
