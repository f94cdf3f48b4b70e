fragment: braked-by-detector-fault
steps:
  - action: {en: Pull the relay of the obstacle detection, zh: 拔下障碍物检测继电器}
    do: {command: vehicle.inject_fault, args: {fault: obstacle_detection_fault}}
    expect:
      - {use: emergency-stop, with: {row: 1, within: $run_time}}
      - id: held
        row: 1
        text: {en: "That happens at $ahead, where the train is held", zh: 制动发生在 $ahead，列车被扣停}
        point: signalling.stopped_at_platform
        of: ahead
        is: true
        after: stands
        for: $longest_dwell
      - {use: brake-explained, with: {row: 2, reason: obstacle_detection_fault}}
      - {use: brake-keeps-both, first_row: 3}
  - {use: staff-get-on, with: {row: 5}}
  - action: {en: Reset the obstacle detection on the train, zh: 在车上复位障碍物检测装置}
    do: {command: vehicle.clear_fault, args: {fault: obstacle_detection_fault}}
    expect:
      - id: reset
        row: 6
        text: {en: The fault is gone, zh: 故障消除}
        point: vehicle.fault_present
        args: {fault: obstacle_detection_fault}
        becomes: false
        within: $response_time
      - {use: brake-lifts, with: {row: 7}}
      - {use: moves-off, with: {id: runs-on, row: 7}}
