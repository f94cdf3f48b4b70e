# Rows 1 and 2 of one cause in B.18.1-2.
fragment: held-until-two-restored
args: [fault, name]
steps:
  - action: {en: "While the train runs between stations, make two $name fail", zh: 列车在区间运行时，模拟两台$name故障}
    do:
      - {command: signalling.place_running}
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 1}}
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 2}}
    expect:
      - use: held-at-next-stop
  - action: {en: Restore the two $name, zh: 恢复这两台$name}
    do:
      - {command: vehicle.clear_unit_fault, args: {fault: $fault, unit: 1}}
      - {command: vehicle.clear_unit_fault, args: {fault: $fault, unit: 2}}
    expect:
      - {use: hold-ends, with: {close_row: 2, leave_row: 2}}
