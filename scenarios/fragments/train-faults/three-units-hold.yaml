# Three units fail between stations, one after the other, and the train is held until they are reset.
fragment: three-units-hold
args: [fault, name]
steps:
  - {use: unit-fails, with: {fault: $fault, name: $name, count: 1, row: 1}}
  - action: {en: Fail two more, zh: 再使两台故障}
    do:
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 2}}
      - {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: 3}}
    expect:
      - id: failed-3
        row: 2
        text: {en: The ATS counts 3 failed, zh: ATS 显示 3 台故障}
        point: signalling.failed_units
        args: {fault: $fault}
        becomes: 3
        within: $alarm_time
      - {use: held-on-arrival, with: {row: 3}}
