# One more unit fails, and the ATS counts it.
fragment: unit-fails
args: [fault, name, count, row]
steps:
  - action: {en: Fail $name $count, zh: 使 $count 号$name故障}
    do: {command: vehicle.inject_unit_fault, args: {fault: $fault, unit: $count}}
    expect:
      - id: failed-$count
        row: $row
        text: {en: The ATS counts $count failed, zh: ATS 显示 $count 台故障}
        point: signalling.failed_units
        args: {fault: $fault}
        becomes: $count
        within: $alarm_time
