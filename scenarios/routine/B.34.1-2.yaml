id: B.34.1-2
family: routine
title: {en: "End doors, each platform", zh: 端门监控及联动（逐个站台）}
source: {standard: DBJ33-FAO, table: B.34.1-2}
duration: 6 min
note:
  en: The table has a row for each end door. One run tests both ends of a platform, and each column needs both.
  zh: 原表每个端门一行。这里一次测完站台的头端和尾端，两端都合格该列才合格。
routine:
  columns:
    - {en: "Open: video and caption", zh: 打开：视频及水印}
    - {en: "Open: ISCS alarm", zh: 打开：ISCS 报警}
    - {en: "Closed: no ISCS alarm", zh: 关闭：ISCS 无报警}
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
      - action: {en: Open the end door at the $end.name, zh: "打开${end.name}端门"}
        do: {command: psd.open_end_door, args: {end: $end.id}}
        expect:
          - {use: end-door-shown, prefix: $end.id, with: {end: $end.id, video_row: 1, alarm_row: 2}}
          - id: ${end.id}-caption
            row: 1
            discipline: iscs
            text: {en: The caption gives the right door and time, zh: 水印中的端门编号和时间正确}
      - action: {en: Close the end door at the $end.name, zh: "关好${end.name}端门"}
        do: {command: psd.close_end_door, args: {end: $end.id}}
        expect:
          - id: ${end.id}-clear
            row: 3
            text: {en: The end door's alarm leaves the station's ISCS, zh: 车站 ISCS 端门报警消除}
            point: iscs.local_platform_part_alarm
            args: {alarm: end_door_open, part: $end.id}
            becomes: false
            within: $alarm_time
