id: B.24.1-2
family: operation
title: {en: Shed warning for arrivals, zh: 车场自动广播（入库）}
source: {standard: DBJ33-FAO, table: B.24.1-2}
duration: 80 min
note:
  en: All three tracks must be in the same depot. Step 2 is printed as following the first train out; it is read as following it in. The half hour is counted from the second train's arrival.
  zh: 三条股道须在同一场段。第 2 步原文为首列车“出库”后，按“入库”后理解。半小时的间隔从第二列车入库起算。
subjects:
  - train
  - {role: second, kind: train}
  - {role: third, kind: train}
  - {kind: zone, where: {area: depot}, same: depot}
  - {kind: depot, from: zone.depot}
  - {role: second_zone, kind: zone, where: {area: depot}, same: depot}
  - {role: third_zone, kind: zone, where: {area: depot}, same: depot}
setup:
  - {command: signalling.place_on_transfer_track}
  - {command: signalling.withdraw_train, of: second}
  - {command: signalling.withdraw_train, of: third}
  - {command: signalling.join_test, of: second, args: {other: $train}}
  - {command: signalling.join_test, of: third, args: {other: $train}}
  - {command: signalling.reserve_depot}
  - {command: signalling.reserve_zone}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Let $train come in as the first train, zh: $train 作为首列车入库}
    do: {command: signalling.return_to_depot}
    expect:
      - id: first-in
        row: 1
        text: {en: It passes the entry signal, zh: 该车越过入段信号机}
        point: signalling.on_track
        args: {track: yard}
        becomes: true
        within: $depot_run_time
      - {use: shed-warned, with: {id: first, row: 1, message: train_entering_depot, after: first-in}}
      - {use: stabled-after, with: {row: 1, after: first-in}}
  - action: {en: Let $second follow it, zh: $second 随后入库}
    do:
      - {command: signalling.place_on_transfer_track, of: second}
      - {command: signalling.reserve_zone, of: [second, second_zone]}
      - {command: signalling.return_to_depot, of: [second, second_zone]}
    expect:
      - id: second-in
        row: 2
        text: {en: It runs in onto $second_zone, zh: 该车停入 $second_zone}
        point: signalling.stopped_at_zone
        of: [second, second_zone]
        is: true
        within: $depot_run_time
      - id: silent
        row: 2
        text: {en: The warning does not play for it, zh: 不为该车播放入库广播}
        point: pa_pis.depot_announcement
        args: {message: train_entering_depot}
        is: false
        until: second-in
  - action: {en: Move no train for $depot_quiet_time, zh: $depot_quiet_time 内不安排列车出入库}
    expect:
      - id: quiet
        row: 3
        text: {en: The shed stays silent, zh: 其间库内无入库广播}
        point: pa_pis.depot_announcement
        args: {message: train_entering_depot}
        is: false
        for: $depot_quiet_time
  - action: {en: Let $third come in, zh: $third 入库}
    do:
      - {command: signalling.place_on_transfer_track, of: third}
      - {command: signalling.reserve_zone, of: [third, third_zone]}
      - {command: signalling.return_to_depot, of: [third, third_zone]}
    expect:
      - id: third
        row: 3
        text: {en: The warning plays again, zh: 入库广播再次响起}
        point: pa_pis.depot_announcement
        args: {message: train_entering_depot}
        becomes: true
        within: $depot_run_time
