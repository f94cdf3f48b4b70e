# Rows 1 to 3. The train stands in the area of `spks`; `repair` is the command that clears the points' fault.
fragment: spks-outlasts-repair
args: [repair, points, restart_row]
steps:
  - action: {en: Turn $spks on for the repair, zh: 为抢修激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {id: lamp, row: 1, text: {en: Its lamp at the entrance lights, zh: 入口处的指示灯亮},
         point: signalling.spks_lamp, becomes: true, within: $response_time}
      - {use: track-protected}
  - action: {en: Repair the points, zh: 修复道岔}
    do: {command: $repair, args: {fault: points_undetected}}
    expect:
      - {id: detected, row: 2, text: {en: They are detected again, zh: 道岔恢复表示},
         point: $points, is_not: none, within: $response_time}
      - id: protected
        row: 2
        text: {en: The train does not enter or move in the area, zh: 列车不驶入防护区，也不在区内动车}
        any:
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.in_spks_area, is: false}
        for: $departure_window
      - {id: waits, row: 2, text: {en: It is standing, zh: 列车停着},
         point: vehicle.speed, at_most: 0 km/h, after: protected, within: $stopping_time, for: $watch_time}
  - action: {en: Turn $spks off, zh: 复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - {use: moves-off, with: {id: restarts, row: $restart_row}}
