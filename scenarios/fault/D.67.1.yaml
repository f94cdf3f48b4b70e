id: D.67.1
family: fault
title: {en: The depot's overhead line goes dead, zh: 车场接触网失电}
source: {standard: DBJ33-FAO, table: D.67.1}
note:
  en: The two tracks must be fed from different power sections. The power dispatcher switches under the site's permit.
  zh: 两条股道须属于不同的供电分区。停送电由电调按现场作业令执行。
duration: 30 min
exclusive: true
subjects:
  - {kind: zone, where: {area: depot}, same: depot}
  - {role: other, kind: zone, where: {area: depot}, same: depot}
requires:
  - {point: systems.line_live, args: {desk: central_ats}, is: true, within: $alarm_time}
  - {point: systems.line_live, of: other, args: {desk: central_ats}, is: true, within: $alarm_time}
steps:
  - action: {en: Switch off the power section of $zone, zh: 断开 $zone 所在的供电分区}
    do: {command: signalling.inject_zone_fault, args: {fault: line_dead}}
    expect:
      - for_each:
          - {id: ats, name: ATS, adapter: signalling, alarm_row: 1, row: 3}
          - {id: iscs, name: ISCS, adapter: iscs, alarm_row: 2, row: 4}
        expect:
          - id: $item.id-alarm
            row: $item.alarm_row
            text: {en: The central and the depot $item.name raise an alarm, zh: 中央和车场 $item.name 均报警}
            all:
              - {point: "${item.adapter}.zone_alarm", args: {alarm: line_dead}, is: true}
              - {point: "${item.adapter}.local_zone_alarm", args: {alarm: line_dead}, is: true}
            within: $alarm_time
          - id: $item.id-sections
            row: $item.row
            discipline: $item.adapter
            text: {en: Both $item.name desks show $zone dead and $other live, zh: 两处 $item.name 均显示 $zone 无电、$other 带电}
            all:
              - {point: systems.line_live, args: {desk: central_$item.id}, is: false}
              - {point: systems.line_live, args: {desk: local_$item.id}, is: false}
              - {point: systems.line_live, of: other, args: {desk: central_$item.id}, is: true}
              - {point: systems.line_live, of: other, args: {desk: local_$item.id}, is: true}
            within: $alarm_time
            for: $watch_time
