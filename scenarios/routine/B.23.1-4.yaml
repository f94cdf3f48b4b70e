id: B.23.1-4
family: routine
title: {en: Each SPKS in the depot, zh: 场段 SPKS 防护（逐开关）}
source: {standard: DBJ33-FAO, table: B.23.1-4}
note:
  en: Only present the card. Nobody goes through the access door, since the train may move once the switch is reset.
  zh: 只刷卡、不进门：开关复位后列车可能动车。
duration: 8 min
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
routine:
  columns:
    - {en: Emergency brake; ATS marks the area, zh: 紧急制动，ATS 显示防护区段}
    - {en: A card opens the access door, zh: 门禁可刷卡进入}
    - {en: Brake released; mark gone, zh: 制动缓解，防护显示消失}
    - {en: A card is refused, zh: 门禁刷卡无效}
setup:
  - {command: signalling.place_before_zone}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.spks_active, is: false}
  - all:
      - {point: signalling.in_spks_area, is: true}
      - {point: vehicle.speed, above: 0 km/h}
    within: $depot_run_time
steps:
  - action: {en: Turn on $spks while the train runs in its area, zh: 列车在防护区段内行驶时激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: spks-stops-train, with: {row: 1, desk: signalling.local_spks_area_shown}}
  - action: {en: "Present a valid card at the access door, and leave the door shut", zh: 在通道门刷有效卡，不要开门}
    do: {command: iscs.swipe_card}
    expect:
      - id: unlocks
        row: 2
        text: {en: The access door unlocks, zh: 通道门解锁}
        point: iscs.access_door_unlocked
        becomes: true
        within: $response_time
      - id: relocked
        text: {en: The access door locks again, zh: 通道门随后重新上锁}
        point: iscs.access_door_unlocked
        is: false
        after: unlocks
        within: $relock_time
  - action: {en: Reset $spks, zh: 复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - {use: spks-frees-train, with: {row: 3, desk: signalling.local_spks_area_shown}}
  - {use: card-refused, with: {id: locked, row: 4}}
