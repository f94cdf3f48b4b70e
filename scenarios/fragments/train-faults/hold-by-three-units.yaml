fragment: hold-by-three-units
args: [fault, name]
steps:
  - action: {en: "Between stations, fail three $name", zh: 列车在区间时使三台$name故障}
    do:
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 1}}
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 2}}
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 3}}
    expect:
      - id: set
        row: 1
        text: {en: The train shows all three failed, zh: 车辆显示三台均故障}
        all:
          - {point: vehicle.unit_fault_present, args: {fault: $fault, unit: 1}, is: true}
          - {point: vehicle.unit_fault_present, args: {fault: $fault, unit: 2}, is: true}
          - {point: vehicle.unit_fault_present, args: {fault: $fault, unit: 3}, is: true}
        within: $response_time
      - use: fault-holds-train
  - action: {en: Restore all three, zh: 恢复这三台设备}
    do:
      - {command: vehicle.clear_unit_fault, args: {fault: $fault, unit: 1}}
      - {command: vehicle.clear_unit_fault, args: {fault: $fault, unit: 2}}
      - {command: vehicle.clear_unit_fault, args: {fault: $fault, unit: 3}}
    expect:
      - id: restored
        row: 4
        text: {en: The train shows all three sound, zh: 车辆显示三台均正常}
        all:
          - {point: vehicle.unit_fault_present, args: {fault: $fault, unit: 1}, is: false}
          - {point: vehicle.unit_fault_present, args: {fault: $fault, unit: 2}, is: false}
          - {point: vehicle.unit_fault_present, args: {fault: $fault, unit: 3}, is: false}
        within: $response_time
      - use: hold-ends
