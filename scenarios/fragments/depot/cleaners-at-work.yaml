# Rows 1 to 11: staff go to a train on `zone` under `spks`, work on it, put it to sleep and leave.
fragment: cleaners-at-work
steps:
  - action: {en: "The staff sign in, and the depot turns $spks on", zh: 作业人员登记，场调激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - id: lamp
        row: 1
        text: {en: The lamp at the way in lights, zh: 入口指示灯亮}
        point: signalling.spks_lamp
        becomes: true
        within: $response_time
      - id: shown
        row: 2
        text: {en: "The depot ATS shows the switch on, and its area", zh: 车场 ATS 显示 SPKS 已激活及其范围}
        all:
          - {point: signalling.local_spks_alarm, args: {alarm: spks_active}, is: true}
          - {point: signalling.local_spks_area_shown, is: true}
        within: $alarm_time
      - {use: track-protected, with: {desk: signalling.local_spks_area_shown}}
  - action: {en: They present a card, zh: 作业人员刷卡}
    do: {command: iscs.swipe_card}
    expect:
      - id: unlocked
        row: 1
        text: {en: The access door unlocks, zh: 通道门解锁}
        point: iscs.access_door_unlocked
        becomes: true
        within: $response_time
  - action: {en: They open the access door, zh: 打开通道门}
    do: {command: iscs.open_access_door}
    expect:
      - id: gate-open
        row: 3
        text: {en: The depot and central ISCS show it open, zh: 车场和中央 ISCS 均显示门开}
        all:
          - {point: iscs.spks_alarm, args: {alarm: access_door_open}, is: true}
          - {point: iscs.local_spks_alarm, args: {alarm: access_door_open}, is: true}
        within: $alarm_time
  - action: {en: They close it behind them, zh: 关上通道门}
    do: {command: iscs.close_access_door}
    expect:
      - id: gate-closed
        row: 3
        text: {en: Both show it closed, zh: 两处均显示门关}
        all:
          - {point: iscs.spks_alarm, args: {alarm: access_door_open}, is: false}
          - {point: iscs.local_spks_alarm, args: {alarm: access_door_open}, is: false}
        within: $alarm_time
  - action: {en: They release door 1 or 2 of a cab car from outside, zh: 从车外解锁 Tc 车 1 或 2 号门}
    do: {command: vehicle.open_staff_door, args: {side: outside}}
    expect:
      - id: door-opens
        row: 4
        text: {en: The door opens, zh: 车门打开}
        point: vehicle.staff_door_open
        becomes: true
        within: $response_time
      - id: secured
        row: 5
        text: {en: "With it open, traction is cut and the brake is on", zh: 门开时牵引切除、制动施加}
        all:
          - {point: vehicle.traction_blocked, is: true}
          - {point: vehicle.brake_applied, is: true}
        after: door-opens
        within: $response_time
        for: 5 s
  - action: {en: They close the door and turn the mode selector away from FAM, zh: 关门后将模式开关扳离 FAM 位}
    do:
      - {command: vehicle.close_staff_door}
      - {command: vehicle.turn_on, args: {switch: non_fam}}
    expect:
      - id: leaves-fam
        row: 6
        text: {en: The train leaves FAM, zh: 列车退出 FAM}
        point: signalling.driving_mode
        is_not: FAM
        within: $response_time
        for: 5 s
  - action: {en: When done they turn it back and select FAM, zh: 作业完毕，扳回开关并选择 FAM}
    do:
      - {command: vehicle.turn_off, args: {switch: non_fam}}
      - {command: signalling.select_mode, args: {mode: FAM}}
    expect:
      - id: back-in-fam
        row: 7
        text: {en: The train is in FAM, zh: 列车进入 FAM}
        point: signalling.driving_mode
        becomes: FAM
        within: $response_time
  - action: {en: They put the train to sleep on the spot, zh: 在车上操作休眠}
    do: {command: vehicle.switch_to_sleep}
    expect:
      - id: asleep
        indicator: sleep
        row: 8
        text: {en: It goes to sleep, zh: 列车休眠}
        point: signalling.wake_state
        becomes: asleep
        within: $sleep_time
  - action: {en: They release the first saloon door from inside, zh: 从车内解锁第一扇客室门}
    do: {command: vehicle.open_staff_door, args: {side: inside}}
    expect:
      - id: way-out
        row: 10
        text: {en: The door opens, zh: 车门打开}
        point: vehicle.staff_door_open
        becomes: true
        within: $response_time
  - action: {en: They get off and close it from outside, zh: 下车后从车外关门}
    do: {command: vehicle.close_staff_door}
    expect:
      - id: shut
        row: 10
        text: {en: The door closes, zh: 车门关好}
        point: vehicle.staff_door_open
        becomes: false
        within: $door_time
      - {use: door-release-goes-dead, with: {row: 9, after: asleep}}
  - action: {en: "They sign out, and the depot resets $spks", zh: 作业人员销记，场调复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - id: cleared
        row: 11
        text: {en: The depot ATS shows the switch off, zh: 车场 ATS 显示 SPKS 已复位}
        all:
          - {point: signalling.local_spks_alarm, args: {alarm: spks_active}, is: false}
          - {point: signalling.local_spks_area_shown, is: false}
        within: $alarm_time
