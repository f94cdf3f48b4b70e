# Rows 1 to 6, after the handle was pulled with most of the train still at the platform.
fragment: release-while-leaving
expect:
  - id: brakes
    row: 1
    text: {en: The DMI shows the emergency brake, zh: DMI 出现紧急制动图标}
    point: signalling.emergency_brake
    becomes: true
    within: $response_time
  - id: stands
    row: 1
    discipline: signalling
    text: {en: The brake brings the train to a stand, zh: 列车被制动停下}
    all:
      - {point: vehicle.emergency_brake, is: true}
      - {point: vehicle.speed, at_most: 0 km/h}
    within: $stopping_time
  - {use: release-calls, with: {row: 2}}
  - {use: release-on-iscs, first_row: 3}
