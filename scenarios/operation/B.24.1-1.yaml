id: B.24.1-1
family: operation
title: {en: Shed warning for departures, zh: 车场自动广播（出库）}
source: {standard: DBJ33-FAO, table: B.24.1-1}
duration: 80 min
note:
  en: All three tracks must be in the same depot. The half hour is counted from the second train's departure.
  zh: 三条股道须在同一场段。半小时的间隔从第二列车出库起算。
subjects:
  - train
  - {role: second, kind: train}
  - {role: third, kind: train}
  - {kind: zone, where: {area: depot}, same: depot}
  - {kind: depot, from: zone.depot}
  - {role: second_zone, kind: zone, where: {area: depot}, same: depot}
  - {role: third_zone, kind: zone, where: {area: depot}, same: depot}
  - platform
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.stable_awake, of: [second, second_zone]}
  - {command: signalling.stable_awake, of: [third, third_zone]}
  - {command: signalling.join_test, of: second, args: {other: $train}}
  - {command: signalling.join_test, of: third, args: {other: $train}}
  - {command: signalling.reserve_depot}
  - {command: signalling.reserve_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.driving_mode, of: second, is: FAM}
  - {point: signalling.driving_mode, of: third, is: FAM}
steps:
  - action: {en: Let $train leave as the first train, zh: $train 作为首列车出库}
    do: {command: signalling.leave_depot, args: {notice: 30 s}}
    expect:
      - id: first-signal
        row: 1
        text: {en: Its signal clears, zh: 其出库信号开放}
        point: signalling.zone_signal_clear
        becomes: true
        within: $route_time
      - {use: shed-warned, with: {id: first, row: 1, message: train_leaving_depot, after: first-signal}}
      - id: first-out
        row: 1
        text: {en: It runs out to the transfer track, zh: 该车驶抵转换轨}
        point: signalling.on_track
        args: {track: transfer_track}
        is: true
        within: $depot_run_time
  - action: {en: Let $second follow it, zh: $second 随后出库}
    do: {command: signalling.leave_depot, of: second, args: {notice: 30 s}}
    expect:
      - id: second-out
        row: 2
        text: {en: It runs out to the transfer track, zh: 该车驶抵转换轨}
        point: signalling.on_track
        of: second
        args: {track: transfer_track}
        is: true
        within: $depot_run_time
      - id: silent
        row: 2
        text: {en: The warning does not play for it, zh: 不为该车播放出库广播}
        point: pa_pis.depot_announcement
        args: {message: train_leaving_depot}
        is: false
        until: second-out
  - action: {en: Move no train for $depot_quiet_time, zh: $depot_quiet_time 内不安排列车出入库}
    expect:
      - id: quiet
        row: 3
        text: {en: The shed stays silent, zh: 其间库内无出库广播}
        point: pa_pis.depot_announcement
        args: {message: train_leaving_depot}
        is: false
        for: $depot_quiet_time
  - action: {en: Let $third leave, zh: $third 出库}
    do: {command: signalling.leave_depot, of: third, args: {notice: 30 s}}
    expect:
      - id: third
        row: 3
        text: {en: The warning plays again, zh: 出库广播再次响起}
        point: pa_pis.depot_announcement
        args: {message: train_leaving_depot}
        becomes: true
        within: $departure_window
