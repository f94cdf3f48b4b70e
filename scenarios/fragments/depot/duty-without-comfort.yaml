# `after` names the check that saw the duty.
fragment: duty-without-comfort
args: [id, row, after]
expect:
  - id: $id
    row: $row
    text: {en: The emergency lights are on and the air conditioning is off, zh: 应急照明亮，空调停}
    all:
      - {point: vehicle.emergency_lights_on, is: true}
      - {point: vehicle.air_conditioning_on, is: false}
    after: $after
    within: $response_time
    for: 5 s
