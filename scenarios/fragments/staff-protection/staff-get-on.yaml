fragment: staff-get-on
args: [row]
steps:
  - action: {en: Look at the train before going near it, zh: 靠近前先查看列车}
    expect:
      - id: safe-to-board
        text: {en: "It stands, and its boarding lamps are green", zh: 列车已停稳，登乘灯为绿色}
        all:
          - {point: vehicle.boarding_lamps_on, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $stopping_time
        critical: true
  - action: {en: Staff unlock door 1 or 2 of a cab car from outside, zh: 人员从车外解锁头车 1 号或 2 号门}
    do: {command: vehicle.open_staff_door, args: {side: outside}}
    expect:
      - id: let-in
        row: $row
        text: {en: The door opens, zh: 该门打开}
        point: vehicle.staff_door_open
        becomes: true
        within: $door_time
  - action: {en: They get on and close it from inside, zh: 上车后从车内关门}
    do: {command: vehicle.close_staff_door}
    expect:
      - id: shut-in
        row: $row
        text: {en: The door is closed again, zh: 该门重新关好}
        point: vehicle.staff_door_open
        becomes: false
        within: $door_time
