id: B.26.1-1
family: fault
title: {en: Remote bypass of low main air, zh: 远程旁路}
source: {standard: DBJ33-FAO, table: B.26.1-1}
duration: 5 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.main_air_pressure, at_least: $usable_main_air}
steps:
  - action: {en: Bypass low main air from the ATS, zh: 在 ATS 上旁路总风压力低}
    do: {command: signalling.bypass_main_air}
    expect:
      - id: received
        row: 1
        text: {en: The train has the bypass, zh: 车辆已收到旁路}
        point: vehicle.switch_on
        args: {switch: air_pressure_bypass}
        becomes: true
        within: $response_time
      - id: shown
        row: 2
        text: {en: The ATS shows it bypassed, zh: ATS 显示已旁路}
        point: signalling.main_air_bypassed
        becomes: true
        within: $alarm_time
  - action: {en: Cancel the bypass from the ATS, zh: 在 ATS 上取消旁路}
    do: {command: signalling.cancel_main_air_bypass}
    expect:
      - id: withdrawn
        row: 3
        text: {en: The train no longer has the bypass, zh: 车辆侧旁路撤除}
        point: vehicle.switch_on
        args: {switch: air_pressure_bypass}
        becomes: false
        within: $response_time
      - id: normal
        row: 4
        text: {en: The ATS shows main air as normal, zh: ATS 显示总风正常}
        all:
          - {point: signalling.main_air_bypassed, is: false}
          - {point: signalling.train_alarm, args: {alarm: low_air_pressure}, is: false}
        within: $alarm_time
