id: B.23.1-2
family: operation
title: {en: SPKS in the depot, zh: SPKS 防护（车辆段/停车场）}
source: {standard: DBJ33-FAO, table: B.23.1-2}
duration: 15 min
note:
  en: >-
    Step 3 of the table repeats a main-line action; it is read as presenting a card. Nobody goes through the access
    door, since the train is let in afterwards.
  zh: 原表第 3 步的操作误用了正线的内容，这里按刷卡理解。只刷卡、不进门，随后列车将驶入该区域。
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
setup:
  - {command: signalling.place_before_zone}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.spks_active, is: false}
  - {point: signalling.in_spks_area, is: false}
steps:
  - action: {en: The train runs towards $zone, zh: 列车驶向 $zone}
    expect:
      - id: running
        row: 1
        text: {en: It runs with no emergency brake, zh: 行驶中无紧急制动}
        all:
          - {point: signalling.emergency_brake, is: false}
          - {point: vehicle.speed, above: 0 km/h}
        for: 5 s
  - {use: card-refused, with: {id: locked, row: 2}}
  - action: {en: Turn $spks on ahead of the train, zh: 在列车到达前激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: spks-indicated, with: {lamp_row: 3, area_row: 4, desk: signalling.local_spks_area_shown}}
  - {use: card-accepted, with: {id: unlocks, row: 5}}
  - action: {en: The train nears the area, zh: 列车接近防护范围}
    expect:
      - {use: stops-short-of-spks, with: {row: 6}}
      - id: relocked
        text: {en: The access door has locked again, zh: 通道门已重新上锁}
        point: iscs.access_door_unlocked
        is: false
        within: $relock_time
  - action: {en: Turn $spks off, zh: 复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - {use: spks-cleared, with: {lamp_row: 7, area_row: 8, desk: signalling.local_spks_area_shown}}
      - id: enters
        row: 10
        text: {en: The train starts by itself and enters the area, zh: 列车自行启动，驶入该区域}
        point: signalling.in_spks_area
        becomes: true
        within: $departure_time
  - {use: card-refused, with: {id: locked-again, row: 9}}
  - action: {en: "With the train still moving in the area, turn $spks on", zh: 趁列车在区域内行驶时激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - id: brake-shown
        row: 11
        text: {en: The DMI shows the emergency brake, zh: DMI 出现紧急制动图标}
        point: signalling.emergency_brake
        becomes: true
        within: $response_time
      - use: spks-indicated
        prefix: inside
        with: {lamp_row: 12, area_row: 13, desk: signalling.local_spks_area_shown}
      - {use: braked-by-spks, first_row: 14, with: {alarm: signalling.local_train_alarm}}
  - action: {en: Turn $spks off, zh: 复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - {use: spks-cleared, prefix: inside, with: {lamp_row: 17, area_row: 18, desk: signalling.local_spks_area_shown}}
      - {use: departs, with: {id: restarts, row: 19, after: inside-lamp-off}}
