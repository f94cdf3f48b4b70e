fragment: just-leaving
steps:
  - action: {en: Let the train leave the platform, zh: 安排列车发车}
    do: {command: signalling.schedule_departure}
    expect:
      - id: leaving
        text: {en: It is under way, zh: 列车已起动}
        point: vehicle.speed
        above: 10 km/h
        within: $departure_window
        critical: true
