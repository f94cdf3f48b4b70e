fragment: stop-button-reset
steps:
  - action: {en: Reset the emergency stop and release the brake, zh: 复位急停并缓解制动}
    do:
      - {command: signalling.reset_emergency_stop}
      - {command: signalling.acknowledge_brake}
    expect:
      - id: released
        text: {en: The brake is off, zh: 制动已缓解}
        point: vehicle.emergency_brake
        is: false
        within: $response_time
