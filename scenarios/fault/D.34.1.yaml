id: D.34.1
family: fault
title: {en: Air brake faults, zh: 气制动故障}
source: {standard: DBJ33-FAO, table: D.34.1}
duration: 100 min
subjects:
  - train
  - platform
  - {role: behind, kind: platform, from: platform.previous}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: low-air
    title: {en: Main air low, zh: 总风压力低}
    setup: &running
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: Raise the low air alarm while the air is still usable, zh: 在总风仍可用时模拟压力低}
        do: {command: vehicle.inject_fault, args: {fault: low_air_pressure}}
        expect:
          - use: ats-train-alarm
            with: {id: low, row: 1, alarm: low_air_pressure, text: {en: The ATS reports low air, zh: ATS 报总风压力低}}
          - id: pressure
            row: 2
            text: {en: "The ATS shows the pressure, $usable_main_air or more", zh: ATS 显示总风压力，不低于 $usable_main_air}
            point: signalling.main_air_pressure
            at_least: $usable_main_air
            after: low
            within: $alarm_time
            critical: true
      - action: {en: Bypass low main air from the ATS, zh: 在 ATS 上旁路总风压力低}
        do: {command: signalling.bypass_main_air}
        expect:
          - id: bypassed
            row: 3
            text: {en: The train applies the bypass, zh: 车辆执行旁路}
            point: vehicle.switch_on
            args: {switch: air_pressure_bypass}
            becomes: true
            within: $response_time
          - {use: held-on-arrival, prefix: low, with: {row: 4}}
      - action: {en: Take the train out of FAM, zh: 使列车退出 FAM}
        do:
          - {command: vehicle.turn_on, args: {switch: driver_key}}
          - {command: signalling.select_mode, args: {mode: CM}}
        expect:
          - id: cancelled
            row: 5
            text: {en: The bypass ends by itself, zh: 旁路自行取消}
            point: vehicle.switch_on
            args: {switch: air_pressure_bypass}
            becomes: false
            within: $response_time
  - id: compressors
    title: {en: Both compressors failed, zh: 两台空压机故障}
    setup: *running
    steps:
      - action: {en: Fail both compressors, zh: 使两台空压机故障}
        do:
          - {command: vehicle.inject_unit_fault, args: {fault: compressor_fault, unit: 1}}
          - {command: vehicle.inject_unit_fault, args: {fault: compressor_fault, unit: 2}}
        expect:
          - id: compressors
            row: 6
            text: {en: The ATS shows both faults and the air pressure, zh: ATS 显示两台故障及总风压力}
            all:
              - {point: signalling.failed_units, args: {fault: compressor_fault}, is: 2}
              - {point: signalling.main_air_pressure, above: 0 bar}
            within: $alarm_time
          - {use: held-on-arrival, prefix: compressors, with: {row: 7}}
  - id: air-brake
    title: {en: The air brake sticks, zh: 气制动不缓解}
    setup: &waiting
      - {command: signalling.place_at_platform, of: behind}
      - {command: signalling.reserve_platform}
    steps:
      - use: brake-sticks
        prefix: air
        first_row: 8
        with: &air {fault: air_brake_stuck, name: {en: air brake, zh: 气制动}}
  - id: air-brake-unanswered
    title: {en: The air brake sticks and the CC is silent, zh: 气制动不缓解且 CC 无反馈}
    setup: *waiting
    steps:
      - {use: brake-sticks-unanswered, prefix: air, first_row: 8, with: *air}
  - id: parking-brake
    title: {en: The parking brake sticks, zh: 停放制动不缓解}
    setup: *waiting
    steps:
      - use: brake-sticks
        prefix: parking
        first_row: 12
        with: &parking {fault: parking_brake_stuck, name: {en: parking brake, zh: 停放制动}}
  - id: parking-brake-unanswered
    title: {en: The parking brake sticks and the CC is silent, zh: 停放制动不缓解且 CC 无反馈}
    setup: *waiting
    steps:
      - {use: brake-sticks-unanswered, prefix: parking, first_row: 12, with: *parking}
  - id: bogies
    title: {en: Bogies cut out, zh: 切除转向架制动}
    setup: *running
    steps:
      - action: {en: Cut out one bogie (B05), zh: 切除一个转向架的 B05}
        do: {command: vehicle.inject_unit_fault, args: {fault: bogie_cut_out, unit: 1}}
        expect:
          - use: ats-train-alarm
            with:
              {id: medium, row: 16, alarm: brake_medium_fault,
               text: {en: The ATS reports a medium brake fault, zh: ATS 报制动中等故障}}
          - id: restricted
            row: 17
            text: {en: The vehicle restricts itself to $reduced_speed, zh: 车辆限速 $reduced_speed}
            point: vehicle.speed_restriction
            becomes: $reduced_speed
            within: $response_time
          - {use: runs-undisturbed, with: {id: runs-on, row: 17}}
      - action: {en: Cut out a second one, zh: 再切除一个}
        do: {command: vehicle.inject_unit_fault, args: {fault: bogie_cut_out, unit: 2}}
        expect:
          - use: ats-train-alarm
            with:
              {id: no-rate, row: 18, alarm: brake_rate_unavailable,
               text: {en: The ATS reports that the brake rate is no longer guaranteed, zh: ATS 报紧急制动率无法保证}}
          - id: brakes
            row: 19
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: vehicle.emergency_brake
            becomes: true
            within: $response_time
