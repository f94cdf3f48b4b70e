fragment: over-release-speed
steps:
  - action: {en: Have the train approach a stop signal under release speed, zh: 使列车以开口速度接近禁止信号}
    do: {command: signalling.inject_train_fault, args: {fault: on_release_speed}}
    expect:
      - id: slowed
        text: {en: It runs slowly and unbraked, zh: 列车低速运行，无紧急制动}
        all:
          - {point: vehicle.speed, between: [5 km/h, $rrm_speed]}
          - {point: vehicle.emergency_brake, is: false}
        within: $run_time
        for: 5 s
