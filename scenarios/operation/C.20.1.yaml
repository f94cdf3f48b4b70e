id: C.20.1
family: operation
title: {en: Work in the depot's automatic area, zh: 在场段自动区内作业}
source: {standard: DBJ33-FAO, table: C.20.1}
duration: 15 min
note:
  en: The gang signs in at the depot control centre first.
  zh: 作业人员须先在 DCC 登记。
subjects:
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
requires:
  - {point: signalling.spks_active, is: false}
  - {point: iscs.access_door_unlocked, is: false, within: $relock_time}
steps:
  - {use: depot-area-protected, with: {ats_row: 2, entrance_row: 1}}
  - action: {en: Open the access door, zh: 推开通道门}
    do: {command: iscs.open_access_door}
    expect:
      - id: door-shown
        row: 3
        text: {en: The ISCS shows the door open, zh: ISCS 显示该门打开}
        point: iscs.access_door_open
        becomes: true
        within: $alarm_time
      - id: door-alarm
        row: 3
        text: {en: It raises an alarm for the open door, zh: ISCS 对开着的门报警}
        point: iscs.local_spks_alarm
        args: {alarm: access_door_open}
        becomes: true
        within: $alarm_time
  - action: {en: Leave the area and close the door, zh: 撤出并关好通道门}
    do: {command: iscs.close_access_door}
  - {use: depot-area-given-back, with: {row: 4}}
