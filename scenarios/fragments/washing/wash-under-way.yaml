fragment: wash-under-way
steps:
  - action: {en: "Send the train through the plant, sides only", zh: 使列车进行无端洗洗车}
    do:
      - {command: signalling.set_wash_mode, args: {mode: sides}}
      - {command: signalling.send_to_wash}
    expect:
      - id: washing
        text: {en: The wash is under way, zh: 洗车进行中}
        point: wash.washing
        becomes: true
        within: $depot_run_time
      - id: inside
        text: {en: The train is moving through the plant, zh: 列车正在通过洗车机}
        point: vehicle.speed
        above: 1 km/h
        after: washing
        within: $response_time
        for: $watch_time
