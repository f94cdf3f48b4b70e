fragment: overspeed-braked
steps:
  - action: {en: Drive the train above its protection speed, zh: 使列车超过防护速度}
    do: {command: vehicle.force_overspeed}
    expect:
      - {use: atp-brakes, with: {within: $departure_window}}
      - {use: atp-brake-icon}
      - id: reason
        text: {en: The reason given is overspeed, zh: 制动原因为超速}
        point: signalling.dmi_brake_reason
        args: {reason: overspeed}
        is: true
        after: brakes
        within: $response_time
