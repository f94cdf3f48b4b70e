# `after` names the check that saw the duty; the other arguments are rows.
fragment: saloon-in-service
args: [id, after, air, main, emergency]
expect:
  - id: $id-air
    row: $air
    text: {en: The air conditioning starts, zh: 空调启动}
    point: vehicle.air_conditioning_on
    is: true
    after: $after
    within: $response_time
    for: 5 s
  - id: $id-main
    row: $main
    text: {en: The main lights come on, zh: 常用照明点亮}
    point: vehicle.main_lights_on
    is: true
    after: $after
    within: $response_time
    for: 5 s
  - id: $id-emergency
    row: $emergency
    text: {en: The emergency lights go off, zh: 应急照明熄灭}
    point: vehicle.emergency_lights_on
    is: false
    after: $after
    within: $response_time
    for: 5 s
