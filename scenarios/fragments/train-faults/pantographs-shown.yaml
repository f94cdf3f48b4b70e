# `front` and `rear` are true for a pantograph that is up.
fragment: pantographs-shown
args: [front, rear, state]
expect:
  - id: train
    row: 1
    text: {en: The vehicle's display shows $state, zh: 车辆屏显示$state}
    all:
      - {point: vehicle.pantograph_up, args: {unit: front}, is: $front}
      - {point: vehicle.pantograph_up, args: {unit: rear}, is: $rear}
    within: $high_voltage_time
    for: 5 s
  - id: ats
    row: 2
    text: {en: The ATS shows $state, zh: ATS 显示$state}
    all:
      - {point: signalling.pantograph_up, args: {unit: front}, is: $front}
      - {point: signalling.pantograph_up, args: {unit: rear}, is: $rear}
    within: $high_voltage_time
    for: 5 s
