id: D.40.1
family: fault
title: {en: Fire detection fault, zh: 火灾报警系统故障}
source: {standard: DBJ33-FAO, table: D.40.1}
duration: 10 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: vehicle.fire_detection_ok, is: true}
steps:
  - action: {en: Put the fire detection out of order, zh: 使火灾报警系统故障}
    do: {command: vehicle.inject_fault, args: {fault: fire_detection_fault}}
    expect:
      - id: restarts
        row: 1
        text: {en: Its controller restarts by itself, zh: 其主机自行重启}
        point: vehicle.fire_detection_restarting
        becomes: true
        within: $restart_time
      - id: restarted
        row: 1
        text: {en: The restart ends, zh: 重启结束}
        point: vehicle.fire_detection_restarting
        is: false
        after: restarts
        within: $restart_time
      - use: ats-train-alarm
        with: {id: alarm, row: 2, alarm: fire_detection_fault, text: {en: The ATS names the fault, zh: ATS 报出该故障}}
  - action: {en: Reset it from the ATS, zh: 在 ATS 上远程复位}
    do: {command: signalling.reset_faults, args: {system: fire_detection}}
    expect:
      - id: restarts-again
        row: 3
        text: {en: The controller restarts again, zh: 主机再次重启}
        point: vehicle.fire_detection_restarting
        becomes: true
        within: $response_time
