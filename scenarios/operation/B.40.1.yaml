id: B.40.1
family: operation
title: {en: Staff board a stabled train, zh: 列车登乘}
source: {standard: DBJ33-FAO, table: B.40.1}
duration: 15 min
note:
  en: Runs on a stabling track that has an SPKS. After the last step, leave by the mechanical release.
  zh: 在设有 SPKS 的停车股道上进行。最后一步之后，请用机械解锁下车。
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Turn $spks on, zh: 激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: boarding-allowed, with: {row: 1}}
      - {use: track-protected, with: {desk: signalling.local_spks_area_shown}}
  - action: {en: Open the staff door from outside and board, zh: 从车外打开登乘门上车}
    do: {command: vehicle.open_staff_door, args: {side: outside}}
    expect:
      - id: no-request
        row: 2
        text: {en: The door opens without an emergency release request, zh: 门打开，且不产生紧急解锁申请}
        all:
          - {point: vehicle.staff_door_open, is: true}
          - {point: vehicle.release_alarm, is: false}
        within: $door_time
        for: $alarm_time
  - action: {en: Close it from inside, zh: 在车内关门}
    do: {command: vehicle.close_staff_door}
    expect:
      - id: closes
        row: 3
        text: {en: It closes and locks, zh: 门关好并锁闭}
        point: vehicle.doors_closed
        becomes: true
        within: $door_time
  - action: {en: Put the train to sleep, zh: 使列车休眠}
    do: {command: vehicle.switch_to_sleep}
    expect:
      - id: asleep
        text: {en: The pantographs are down and the power is off, zh: 已降弓、断电}
        all:
          - {point: vehicle.pantographs_down, is: true}
          - {point: vehicle.low_voltage_on, is: false}
        within: $sleep_time
  - action: {en: Work the inside electric release at once, zh: 随即操作车内电解锁}
    do: {command: vehicle.open_staff_door, args: {side: inside}}
    expect:
      - id: opens-asleep
        row: 4
        text: {en: The door opens, zh: 门打开}
        point: vehicle.staff_door_open
        becomes: true
        within: $door_time
      - id: no-request-asleep
        row: 5
        text: {en: There is no emergency release request, zh: 不产生紧急解锁申请}
        point: vehicle.release_alarm
        is: false
        for: $alarm_time
  - action: {en: Close the door and wait, zh: 关门等待}
    do: {command: vehicle.close_staff_door}
    expect:
      - id: waited
        text: {en: The train sleeps on for $staff_door_supply_time, zh: 列车持续休眠 $staff_door_supply_time}
        point: vehicle.low_voltage_on
        is: false
        for: $staff_door_supply_time
  - action: {en: Work the inside electric release again, zh: 再次操作车内电解锁}
    do: {command: vehicle.open_staff_door, args: {side: inside}}
    expect:
      - id: dead
        row: 6
        text: {en: The door stays shut, zh: 门不打开}
        point: vehicle.staff_door_open
        is: false
        for: $door_time
