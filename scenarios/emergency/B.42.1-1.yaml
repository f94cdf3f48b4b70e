id: B.42.1-1
family: emergency
title: {en: Very high water in a tunnel's sump, zh: 区间积水监控}
source: {standard: DBJ33-FAO, table: B.42.1-1}
duration: 15 min
subjects:
  - {kind: section, where: {use: running}}
setup:
  - {command: signalling.clear_section}
requires:
  - {point: iscs.section_alarm, args: {alarm: water_high}, is: false, within: $alarm_time}
  - {point: iscs.section_camera, args: {camera: sump}, is: false, within: $video_time}
steps:
  - action: {en: Work the very-high level sensor in $section, zh: 触发 $section 的超高水位传感器}
    do: {command: iscs.raise_water}
    expect:
      - use: both-iscs-alarm
        with:
          id: alarm
          row: 1
          kind: section
          alarm: water_high
          text: {en: The central and the station's ISCS report the water, zh: 中央、车站 ISCS 均报水位超高}
      - {use: both-iscs-video, with: {row: 2, kind: section, camera: sump, named: $section}}
  - action: {en: Restore the sensor, zh: 恢复传感器}
    do: {command: iscs.lower_water}
    expect:
      - use: both-iscs-alarm
        with:
          id: alarm-gone
          row: 3
          kind: section
          alarm: water_high
          shown: false
          text: {en: The alarm leaves both workstations, zh: 两处报警均消除}
