id: D.22.1
family: fault
title: {en: A cross-passage door loses its proof, zh: 联络通道门失去表示}
source: {standard: DBJ33-FAO, table: D.22.1}
duration: 20 min
note:
  en: >-
    The table loses the closed proof in one column and the open proof in the next, and ends with the repair of a civil
    defence gate. A cross-passage door is normally shut, so its closed proof is broken and the same door is repaired.
  zh: 原表一处写“关到位”、一处写“开到位”，末行又写成人防门。联络通道门平时常闭，这里断开“关到位”表示，检修的也是该门。
subjects:
  - {kind: section, where: {use: running}}
setup:
  - {command: signalling.clear_section}
requires:
  - {point: iscs.cross_passage_symbol, is: proved, within: $alarm_time}
  - {point: iscs.section_camera, args: {camera: cross_passage}, is: false, within: $video_time}
steps:
  - action: {en: Break the door's closed contact, zh: 断开该门的“关到位”接点}
    do: {command: iscs.break_cross_passage_proof}
    expect:
      - id: fas
        row: 1
        text: {en: The fire alarm system sees the change, zh: FAS 采集到变位}
        point: iscs.cross_passage_closed
        becomes: false
        within: $alarm_time
      - use: both-iscs-alarm
        with:
          id: alarm
          row: 2
          kind: section
          alarm: cross_passage_unproved
          text: {en: The central and the station's ISCS report the door, zh: 中央、车站 ISCS 均对该门报警}
      - id: symbol
        row: 2
        text: {en: Both draw it as not in position, zh: 两处图元均变为未到位}
        all:
          - {point: iscs.cross_passage_symbol, is: unproved}
          - {point: iscs.local_cross_passage_symbol, is: unproved}
        within: $alarm_time
      - {use: both-iscs-video, with: {row: 2, kind: section, camera: cross_passage, named: $section}}
      - id: repair
        row: 3
        discipline: operations
        text: {en: The maintenance dispatcher sends a team to the door, zh: 维调派人检修该门}
