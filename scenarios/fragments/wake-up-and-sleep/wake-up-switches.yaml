# Rows 24 to 40 of tables B.1.1 to B.1.5. Row 29 is printed as "not activated", which we take for a slip.
fragment: wake-up-switches
args: [wake]
steps:
  - for_each:
      - {row: 25, id: door_bypass, name: {en: door status bypass, zh: 车门状态旁路}}
      - {row: 26, id: non_fam, name: {en: mode selector at non-FAM, zh: 模式开关置非 FAM 位}}
      - {row: 27, id: forced_door_opening, name: {en: forced door opening, zh: 强行开门}}
      - {row: 28, id: atp_cut_out, name: {en: ATP cut-out, zh: ATP 切除}}
      - {row: 29, id: coupler_bypass, name: {en: coupler monitoring bypass, zh: 车钩监视旁路}}
      - {row: 30, id: parking_brake_bypass, name: {en: parking brake release bypass, zh: 停放缓解旁路}}
      - {row: 31, id: derailment_bypass, name: {en: derailment detection bypass, zh: 脱轨检测旁路}}
      - {row: 32, id: air_brake_bypass, name: {en: air brake release bypass, zh: 气制动缓解旁路}}
      - {row: 33, id: obstacle_bypass, name: {en: obstacle detection bypass, zh: 障碍物检测旁路}}
      - {row: 34, id: zero_speed_bypass, name: {en: door zero-speed bypass, zh: 门零速旁路}}
      - {row: 35, id: shore_supply_bypass, name: {en: shore supply bypass, zh: 无库用电源旁路}}
      - {row: 36, id: vigilance_bypass, name: {en: vigilance bypass, zh: 警惕旁路}}
      - {row: 37, id: pantograph_bypass, name: {en: pantograph permit bypass, zh: 允许升弓旁路}}
      - {row: 38, id: air_pressure_bypass, name: {en: main air pressure bypass, zh: 总风压力可用旁路}}
      - {row: 39, id: emergency_traction, name: {en: emergency traction, zh: 紧急牵引}}
      - {row: 40, id: towing_mode, name: {en: towing mode, zh: 拖动模式}}
    independent: true
    steps:
      - use: wake-up-refused
        prefix: switch-$item.id
        with:
          {wake: $wake, reason: $item.id, name: $item.name, row: $item.row, idle_row: $item.row, alarm_row: 24,
           args: {switch: $item.id}}
  - {use: wake-up-again, with: {wake: $wake, id: wakes-after-switches, row: 24}}
