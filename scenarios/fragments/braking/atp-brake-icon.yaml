fragment: atp-brake-icon
expect:
  - id: icon
    text: {en: The DMI shows the emergency brake, zh: DMI 出现紧急制动图标}
    point: signalling.emergency_brake
    is: true
    after: brakes
    within: $response_time
