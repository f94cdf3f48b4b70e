id: D.35.1
family: fault
title: {en: Traction inverter faults, zh: 牵引逆变器故障}
source: {standard: DBJ33-FAO, table: D.35.1}
duration: 15 min
subjects: [train]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed_restriction, is: $top_speed}
steps:
  - use: unit-fails
    with: {fault: traction_inverter_fault, name: &name {en: traction inverter, zh: 牵引逆变器}, count: 1, row: 1}
  - {use: unit-fails, with: {fault: traction_inverter_fault, name: *name, count: 2, row: 2}}
  - action: {en: The train runs with two inverters failed, zh: 列车带两台故障运行}
    expect:
      - id: restricted
        row: 3
        text: {en: The vehicle restricts itself to $reduced_speed, zh: 车辆限速 $reduced_speed}
        all:
          - {point: vehicle.speed_restriction, is: $reduced_speed}
          - {point: vehicle.speed, at_most: $reduced_speed}
        within: $stopping_time
  - {use: unit-fails, with: {fault: traction_inverter_fault, name: *name, count: 3, row: 4}}
  - action: {en: The train has three inverters failed, zh: 列车已有三台故障}
    expect:
      - id: blocked
        row: 5
        text: {en: Traction is blocked, zh: 牵引封锁}
        point: vehicle.traction_blocked
        is: true
        within: $response_time
      - id: stands
        text: {en: The train comes to a stand, zh: 列车停稳}
        point: vehicle.speed
        at_most: 0 km/h
        within: $run_time
  - action: {en: Reset traction and auxiliaries from the ATS, zh: 在 ATS 上复位牵引及辅助系统}
    do: {command: signalling.reset_faults, args: {system: traction_auxiliary}}
    expect:
      - id: received
        row: 6
        text: {en: The train receives the reset, zh: 车辆收到复位指令}
        point: vehicle.reset_received
        args: {system: traction_auxiliary}
        becomes: true
        within: $response_time
