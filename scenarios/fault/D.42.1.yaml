id: D.42.1
family: fault
title: {en: Battery charger faults, zh: 充电机故障}
source: {standard: DBJ33-FAO, table: D.42.1}
duration: 15 min
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - use: three-units-hold
    with: {fault: charger_fault, name: {en: battery charger, zh: 充电机}}
  - action: {en: The train stands at the platform, zh: 列车停在站台}
    expect:
      - id: all-open
        row: 4
        text: {en: Every train door has opened on the CC's command, zh: 全部车门已按 CC 指令打开}
        point: vehicle.doors_open
        is: true
      - id: in-turn
        row: 4
        discipline: vehicle
        text: {en: The doors opened one after another, zh: 各车门依次打开}
  - action: {en: Reset traction and auxiliaries from the ATS, zh: 在 ATS 上复位牵引及辅助系统}
    do: {command: signalling.reset_faults, args: {system: traction_auxiliary}}
    expect:
      - {use: hold-ends, with: {close_row: 5, leave_row: 5}}
