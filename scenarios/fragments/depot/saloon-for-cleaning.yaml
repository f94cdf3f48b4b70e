# `after` names the check that saw the duty; the other arguments are rows.
fragment: saloon-for-cleaning
args: [id, after, air, main, emergency]
expect:
  - id: $id-air
    row: $air
    text: {en: The air conditioning is as set for cleaning, zh: 空调符合清扫工况的设定}
    point: vehicle.air_conditioning_on
    is: $cleaning_air_conditioning
    after: $after
    within: $response_time
    for: 5 s
  - id: $id-main
    row: $main
    text: {en: The main lights are as set for cleaning, zh: 常用照明符合清扫工况的设定}
    point: vehicle.main_lights_on
    is: $cleaning_main_lights
    after: $after
    within: $response_time
    for: 5 s
  - id: $id-emergency
    row: $emergency
    text: {en: The emergency lights are as set for cleaning, zh: 应急照明符合清扫工况的设定}
    point: vehicle.emergency_lights_on
    is: $cleaning_emergency_lights
    after: $after
    within: $response_time
    for: 5 s
