id: B.34.1-1
family: fault
title: {en: Platform end doors, zh: 端门监控及联动}
source: {standard: DBJ33-FAO, table: B.34.1-1}
duration: 8 min
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
steps:
  - for_each:
      - {id: head, name: {en: head, zh: 头端}}
      - {id: tail, name: {en: tail, zh: 尾端}}
    as: end
    independent: true
    steps:
      - action: {en: Open the end door at the $end.name, zh: 打开$end.name端门}
        do: {command: psd.open_end_door, args: {end: $end.id}}
        expect:
          - {use: end-door-shown, prefix: $end.id, with: {end: $end.id, video_row: 1, alarm_row: 2}}
          - id: "${end.id}-caption"
            row: 1
            discipline: iscs
            text: {en: The caption gives the right door and time, zh: 字幕中的门号和时间正确}
      - action: {en: Close it, zh: 关好端门}
        do: {command: psd.close_end_door, args: {end: $end.id}}
        expect:
          - id: "${end.id}-clear"
            row: 3
            text: {en: The alarm leaves the station's ISCS, zh: 车站 ISCS 报警消除}
            point: iscs.local_platform_part_alarm
            args: {alarm: end_door_open, part: $end.id}
            becomes: false
            within: $alarm_time
