fragment: fault-gone
args: [id, row, fault]
expect:
  - id: $id
    row: $row
    text: {en: The train no longer reports the fault, zh: 车辆不再报该故障}
    point: vehicle.fault_present
    args: {fault: $fault}
    becomes: false
    within: $response_time
