fragment: hold-by-fault
args: [fault, name]
steps:
  - action: {en: "Between stations, put the $name out of order", zh: 列车在区间时使$name故障}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - id: set
        row: 1
        text: {en: The train shows the fault, zh: 车辆显示该故障}
        point: vehicle.fault_present
        args: {fault: $fault}
        becomes: true
        within: $response_time
      - use: fault-holds-train
  - action: {en: Remove the fault, zh: 排除故障}
    do: {command: vehicle.clear_fault, args: {fault: $fault}}
    expect:
      - id: restored
        row: 4
        text: {en: The train no longer shows it, zh: 车辆不再显示该故障}
        point: vehicle.fault_present
        args: {fault: $fault}
        becomes: false
        within: $response_time
      - use: hold-ends
