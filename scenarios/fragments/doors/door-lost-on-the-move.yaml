fragment: door-lost-on-the-move
args: [mode]
steps:
  - action: {en: Break the door loop of the train running in $mode, zh: 列车以 $mode 运行中断开车门回路}
    do: {command: vehicle.inject_fault, args: {fault: door_loop_open}}
    expect:
      - id: brake
        text: {en: "The emergency brake is as the design says", zh: 紧急制动是否施加与设计一致}
        point: vehicle.emergency_brake
        is: $door_loss_brakes
        within: $response_time
        for: 5 s
      - id: traction
        text: {en: "Traction is as the design says", zh: 牵引是否切除与设计一致}
        point: vehicle.traction_blocked
        is: $door_loss_cuts_traction
        within: $response_time
        for: 5 s
      - id: outcome
        text: {en: "The train is braked, loses traction, or reaches the next platform", zh: 列车被制动、被切除牵引，或运行到下一站}
        any:
          - {point: vehicle.emergency_brake, is: true}
          - {point: vehicle.traction_blocked, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
