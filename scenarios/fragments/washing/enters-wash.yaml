# Rows 1 and 2: up to the plant's signal and past it. Its last check is `creeps`.
fragment: enters-wash
steps:
  - action: {en: The train runs up to $wash, zh: 列车驶至 $wash 前}
    expect:
      - id: at-signal
        row: 1
        text: {en: It stops before the plant by itself, zh: 列车自行在洗车库前停车}
        all:
          - {point: signalling.at_wash_signal, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $depot_run_time
      - id: admitted
        row: 1
        text: {en: With the plant's consent its route is set and the signal clears, zh: 洗车机同意后进路排出、信号开放}
        all:
          - {point: signalling.wash_consent, is: true}
          - {point: signalling.wash_route_set, is: true}
          - {point: wash.signal, is: green}
        after: at-signal
        within: $route_time
      - id: duty
        row: 2
        text: {en: The vehicle gets the washing duty, zh: 车辆收到洗车工况}
        point: vehicle.duty
        is: washing
        after: at-signal
        within: $route_time
      - id: prepared
        row: 2
        text: {en: "Lights and air conditioning are off, and the wipers are set for the wash", zh: 照明、空调关闭，雨刷到洗车位}
        all:
          - {point: vehicle.main_lights_on, is: false}
          - {point: vehicle.emergency_lights_on, is: false}
          - {point: vehicle.air_conditioning_on, is: false}
          - {point: vehicle.wipers_in_wash_position, is: true}
        after: duty
        within: $response_time
        for: 5 s
      - id: creeps
        row: 2
        text: {en: It moves in at $wash_speed, zh: 列车以 $wash_speed 驶入}
        point: vehicle.speed
        between: $wash_speed
        after: duty
        within: $departure_window
        for: 10 s
