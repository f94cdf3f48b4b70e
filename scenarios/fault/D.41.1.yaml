id: D.41.1
family: fault
title: {en: Auxiliary inverter faults, zh: 辅助逆变器故障}
source: {standard: DBJ33-FAO, table: D.41.1}
duration: 25 min
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: three
    title: {en: "One, then three", zh: 一台及三台故障}
    steps:
      - use: three-units-hold
        with: {fault: auxiliary_inverter_fault, name: {en: auxiliary inverter, zh: 辅助逆变器}}
      - action: {en: Reset traction and auxiliaries from the ATS, zh: 在 ATS 上复位牵引及辅助系统}
        do: {command: signalling.reset_faults, args: {system: traction_auxiliary}}
        expect:
          - {use: hold-ends, with: {close_row: 4, leave_row: 4}}
  - id: four
    title: {en: All four, zh: 四台故障}
    steps:
      - action: {en: "Between stations, fail all four auxiliary inverters", zh: 列车在区间时使四台辅助逆变器故障}
        do:
          - {command: vehicle.inject_unit_fault, args: {fault: auxiliary_inverter_fault, unit: 1}}
          - {command: vehicle.inject_unit_fault, args: {fault: auxiliary_inverter_fault, unit: 2}}
          - {command: vehicle.inject_unit_fault, args: {fault: auxiliary_inverter_fault, unit: 3}}
          - {command: vehicle.inject_unit_fault, args: {fault: auxiliary_inverter_fault, unit: 4}}
        expect:
          - id: failed-4
            row: 5
            text: {en: The ATS counts 4 failed, zh: ATS 显示 4 台故障}
            point: signalling.failed_units
            args: {fault: auxiliary_inverter_fault}
            becomes: 4
            within: $alarm_time
          - {use: stops-at-platform, with: {row: 6}}
          - id: blocked
            row: 7
            text: {en: "Once it stands, traction is blocked", zh: 停稳后牵引封锁}
            point: vehicle.traction_blocked
            is: true
            after: stops
            within: $response_time
            for: $watch_time
