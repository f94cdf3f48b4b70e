id: D.43.1
family: fault
title: {en: Low battery warning, zh: 蓄电池欠压预警}
source: {standard: DBJ33-FAO, table: D.43.1}
duration: 2 h
subjects: [train, {kind: zone, where: {area: depot}}]
setup:
  - {command: signalling.stable_asleep}
requires:
  - {point: signalling.wake_state, is: asleep}
steps:
  - action: {en: Bring the battery below 90 V, zh: 使蓄电池电压降至 90 V 以下}
    do: {command: vehicle.inject_fault, args: {fault: battery_low}}
    expect:
      - id: warned
        row: 1
        text: {en: The central and depot ATS warn of it, zh: 中央和车场 ATS 均预警}
        all:
          - {point: signalling.train_alarm, args: {alarm: battery_low}, is: true}
          - {point: signalling.local_train_alarm, args: {alarm: battery_low}, is: true}
        within: $alarm_time
  - action: {en: Wake the train from the ATS, zh: 在 ATS 上唤醒列车}
    do: {command: signalling.wake_up}
    expect:
      - id: charging
        row: 2
        text: {en: The pantographs rise and the battery charges, zh: 列车升弓并开始充电}
        all:
          - {point: vehicle.pantographs_up, is: true}
          - {point: vehicle.battery_charging, is: true}
        within: $wake_up_time
      - id: charged
        row: 3
        text: {en: Both report the end of charging, zh: 中央和车场 ATS 均提示充电完成}
        all:
          - {point: signalling.train_alarm, args: {alarm: battery_charged}, is: true}
          - {point: signalling.local_train_alarm, args: {alarm: battery_charged}, is: true}
        after: charging
        within: $charging_time
  - action: {en: Put the train to sleep from the ATS, zh: 在 ATS 上休眠列车}
    do: {command: signalling.sleep}
    expect:
      - id: asleep
        row: 4
        text: {en: The train goes to sleep, zh: 列车进入休眠}
        point: signalling.wake_state
        becomes: asleep
        within: $sleep_time
