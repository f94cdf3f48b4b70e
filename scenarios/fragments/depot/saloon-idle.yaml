# A train without passengers or cleaners. `after` names the check that saw the duty; the other arguments are rows.
fragment: saloon-idle
args: [id, after, air, main, emergency]
expect:
  - id: $id-air
    row: $air
    text: {en: The air conditioning is off, zh: 空调停机}
    point: vehicle.air_conditioning_on
    is: false
    after: $after
    within: $response_time
    for: 5 s
  - id: $id-main
    row: $main
    text: {en: The main lights are off, zh: 常用照明熄灭}
    point: vehicle.main_lights_on
    is: false
    after: $after
    within: $response_time
    for: 5 s
  - id: $id-emergency
    row: $emergency
    text: {en: The emergency lights are on, zh: 应急照明点亮}
    point: vehicle.emergency_lights_on
    is: true
    after: $after
    within: $response_time
    for: 5 s
