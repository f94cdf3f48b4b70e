id: D.5.1
family: fault
title: {en: The wall display fails, zh: 大屏故障}
source: {standard: DBJ33-FAO, table: D.5.1}
duration: 20 min
exclusive: true
steps:
  - for_each:
      - {id: wall_interface, row: 1, name: {en: the wall display's interface computers, zh: 大屏接口机}}
      - {id: wall_display, row: 2, name: {en: the wall display itself, zh: 大屏本体}}
    independent: true
    steps:
      - action: {en: Stop $item.name, zh: 停用$item.name}
        do: {command: systems.stop_centre, args: {equipment: $item.id, units: all}}
        expect:
          - use: desk-blank
            with: {id: $item.id, row: $item.row, desk: wall, discipline: iscs,
                   text: {en: The wall goes blank, zh: 大屏无显示}}
          - id: $item.id-desks
            row: $item.row
            text: {en: "The ATS, CCTV and ISCS desks stay live", zh: ATS、CCTV、ISCS 各终端照常显示}
            all:
              - {point: systems.centre_shown, args: {desk: central_ats}, is: true}
              - {point: systems.centre_shown, args: {desk: central_cctv}, is: true}
              - {point: systems.centre_shown, args: {desk: central_iscs}, is: true}
            for: $equipment_alarm_time
      - action: {en: Restore it, zh: 恢复该设备}
        do: {command: systems.restart_centre, args: {equipment: $item.id, units: all}}
        expect:
          - {id: $item.id-back, discipline: iscs, text: {en: The wall is live again, zh: 大屏恢复显示},
             point: systems.centre_shown, args: {desk: wall}, is: true, within: $boot_time}
