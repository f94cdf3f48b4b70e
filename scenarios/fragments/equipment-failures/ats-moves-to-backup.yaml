# Rows 1 to 5, for one kind of ATS server.
fragment: ats-moves-to-backup
args: [name, equipment]
steps:
  - {use: on-duty, with: {id: ready, equipment: $equipment}}
  - action: {en: Stop the main centre's $name, zh: 停用主用中心的$name}
    do: {command: systems.stop_centre, args: {equipment: $equipment, units: main}}
    expect:
      - {use: desks-report, with: {id: alarm, row: 1, equipment: $equipment, desks: [central_ats, ats_maintenance]}}
      - id: notice
        row: 1
        text: {en: Both desks report the switch-over, zh: 两处均提示已切换}
        all:
          - {point: systems.centre_switch_notice, args: {desk: central_ats, equipment: $equipment}, is: true}
          - {point: systems.centre_switch_notice, args: {desk: ats_maintenance, equipment: $equipment}, is: true}
        within: $switch_over_time
      - {use: takes-over, with: {id: backup, row: 2, equipment: $equipment}}
      - {use: stays-in-fam, with: {id: fam, row: 3}}
      - use: takes-over
        with: {id: lowest, row: 4, equipment: $equipment, units: "3",
               text: {en: "It is unit 3, the lowest sound number", zh: 接替的是完好设备中编号最小的 3 号}}
  - action: {en: Restart the main centre's servers, zh: 恢复主用中心的服务器}
    do: {command: systems.restart_centre, args: {equipment: $equipment, units: main}}
    expect:
      - {id: standby, row: 4, text: {en: They come back as standby, zh: 恢复后处于备用},
         point: systems.centre_state, args: {equipment: $equipment, units: main}, becomes: standby, within: $boot_time}
      - {id: no-fail-back, row: 4, text: {en: Unit 3 stays on duty, zh: 3 号保持主用},
         point: systems.centre_state, args: {equipment: $equipment, units: "3"}, is: duty,
         after: standby, for: $switch_over_time}
  - {use: switched-by-hand, with: {row: 5, equipment: $equipment, discipline: signalling}}
