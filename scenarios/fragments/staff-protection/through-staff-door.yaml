# `side` is where the release is worked from.
fragment: through-staff-door
args: [side, open_row, close_row]
steps:
  - action: {en: Release the staff door and go through, zh: 解锁登乘门并通过}
    do: {command: vehicle.open_staff_door, args: {side: $side}}
    expect:
      - id: door-opens
        row: $open_row
        text: {en: The staff door opens, zh: 登乘门打开}
        point: vehicle.staff_door_open
        becomes: true
        within: $door_time
  - action: {en: Close it behind you, zh: 随手关门}
    do: {command: vehicle.close_staff_door}
    expect:
      - id: door-closes
        row: $close_row
        text: {en: It closes and locks, zh: 门关好并锁闭}
        point: vehicle.doors_closed
        becomes: true
        within: $door_time
