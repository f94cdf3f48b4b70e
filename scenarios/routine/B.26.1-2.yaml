id: B.26.1-2
family: routine
title: {en: "Remote bypass of low main air, each train", zh: 远程旁路总风压力低（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-2}
duration: 2 min
routine:
  columns:
    - {en: Train has the bypass, zh: 车辆收到旁路}
    - {en: ATS shows the bypass, zh: ATS 显示旁路}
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
        text: {en: The train has received the main air bypass, zh: 车辆已收到总风压力旁路}
        point: vehicle.switch_on
        args: {switch: air_pressure_bypass}
        becomes: true
        within: $response_time
      - id: shown
        row: 2
        text: {en: The ATS shows low main air as bypassed, zh: ATS 显示总风压力低已旁路}
        point: signalling.main_air_bypassed
        becomes: true
        within: $alarm_time
