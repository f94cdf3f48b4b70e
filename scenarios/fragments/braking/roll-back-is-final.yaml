fragment: roll-back-is-final
steps:
  - action: {en: "Make the train roll back, just past its limit", zh: 使列车后溜，略超过限值}
    do: {command: vehicle.let_roll, args: {distance: $roll_back_distance}}
    expect:
      - {use: atp-brakes}
      - id: reason
        text: {en: The reason given is rolling back, zh: 制动原因为后溜}
        point: signalling.dmi_brake_reason
        args: {reason: roll_back}
        is: true
        after: brakes
        within: $response_time
  - action: {en: Leave the train standing, zh: 保持列车停稳}
    expect:
      - id: stays-on
        text: {en: The brake does not lift by itself, zh: 制动不自行缓解}
        point: vehicle.emergency_brake
        is: true
        for: $watch_time
  - action: {en: Try to acknowledge the brake, zh: 尝试确认缓解}
    do: {command: signalling.acknowledge_brake}
    expect:
      - id: final
        text: {en: It cannot be released, zh: 制动无法缓解}
        point: vehicle.emergency_brake
        is: true
        for: $watch_time
