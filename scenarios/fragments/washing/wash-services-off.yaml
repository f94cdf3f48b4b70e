# Rows 1 and 2, after the check `washing-duty`.
fragment: wash-services-off
expect:
  - id: air-off
    row: 1
    text: {en: The air conditioning is off, zh: 空调关闭}
    point: vehicle.air_conditioning_on
    is: false
    after: washing-duty
    for: $watch_time
  - id: lights-off
    row: 2
    text: {en: The main lights are off, zh: 常用照明关闭}
    point: vehicle.main_lights_on
    is: false
    after: washing-duty
    for: $watch_time
