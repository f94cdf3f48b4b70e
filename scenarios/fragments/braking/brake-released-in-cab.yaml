fragment: brake-released-in-cab
steps:
  - action: {en: Release the emergency brake, zh: 缓解紧急制动}
    do: {command: signalling.acknowledge_brake}
    expect:
      - id: released
        text: {en: It is released, zh: 制动已缓解}
        point: vehicle.emergency_brake
        is: false
        within: $response_time
