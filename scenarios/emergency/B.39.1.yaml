id: B.39.1
family: emergency
title: {en: A fire alarm in the tunnel, zh: 区间火灾联动}
source: {standard: DBJ33-FAO, table: B.39.1}
duration: 10 min
note:
  en: Reset the alarm during the dwell. The alarm also holds trains at the platform behind (5.5.4).
  zh: 在停站期间复位火警。该火警还会使后方站台自动扣车（5.5.4）。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_platform, of: origin}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.fresh_air_open, is: true}
  - {point: iscs.section_alarm, args: {alarm: tunnel_fire}, is: false}
steps:
  - action: {en: "While the train runs in $section, trigger a fire alarm there", zh: 列车在 $section 运行时触发该区间火警}
    do: {command: iscs.trigger_tunnel_fire}
    expect:
      - id: runs-on
        row: 1
        discipline: signalling
        text: {en: The train runs on with no emergency brake, zh: 列车照常运行，不紧急制动}
        all:
          - {point: vehicle.speed, above: 5 km/h}
          - {point: signalling.emergency_brake, is: false}
        for: $watch_time
      - id: air-shut
        row: 2
        text: {en: Its fresh-air dampers close, zh: 新风阀关闭}
        point: vehicle.fresh_air_closed
        becomes: true
        within: $fire_alarm_time
      - id: central-alarm
        row: 3
        text: {en: The central ISCS reports a fire in $section, zh: 中央 ISCS 报 $section 火警}
        point: iscs.section_alarm
        args: {alarm: tunnel_fire}
        becomes: true
        within: $fire_alarm_time
      - id: station-alarm
        row: 4
        text: {en: So does the station's ISCS, zh: 车站 ISCS 同样报警}
        point: iscs.local_section_alarm
        args: {alarm: tunnel_fire}
        becomes: true
        within: $fire_alarm_time
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - {use: stops-at-platform, with: {row: 5}}
      - {use: doors-open, with: {id: open, row: 6, after: stops}}
      - id: air-still-shut
        row: 7
        text: {en: The dampers stay closed all the while, zh: 其间新风阀一直关闭}
        point: vehicle.fresh_air_closed
        is: true
        until: open
  - action: {en: Reset the fire alarm, zh: 复位火警}
    do: {command: iscs.reset_tunnel_fire}
    expect:
      - use: both-iscs-alarm
        with:
          id: alarm-gone
          row: 8
          kind: section
          alarm: tunnel_fire
          shown: false
          text: {en: The alarm leaves the central and the station's ISCS, zh: 中央、车站 ISCS 的火警均消除}
      - id: air-open
        row: 9
        text: {en: The dampers open again, zh: 新风阀重新打开}
        point: vehicle.fresh_air_open
        becomes: true
        within: $fire_alarm_time
      - {use: doors-close, with: {id: closed, row: 10, after: open}}
      - {use: departs, with: {id: leaves, row: 11, after: closed}}
