id: B.1.2
family: wake-up
title: {en: Timetabled wake-up on the main line, zh: 列车自动唤醒（正线）}
source: {standard: DBJ33-FAO, table: B.1.2}
duration: 150 min
note:
  en: >-
    Row 1 is read so that no wake-up powers the train while the power section is abnormal. The switch of row 29 is
    printed as not operated; it is tested operated, like the others. Rows 8 and 24 each hold the alarms of the list
    below them, and the wake-up that then succeeds.
  zh: 第 1 行理解为供电区段异常时任何唤醒都不使列车上电。第 29 行的旋钮原表写作未激活，此处与其他旋钮一样按激活测试。第 8、24 行各包含其下各项的报警，以及恢复后的成功唤醒。
subjects: [train, {kind: zone, where: {area: mainline}}]
setup:
  - {command: signalling.stable_asleep}
requires:
  - {point: signalling.wake_state, is: asleep}
sections:
  - id: supply
    title: {en: Without a normal supply, zh: 供电异常}
    steps:
      - {use: wake-up-supply-fault, with: {wake: signalling.schedule_wake_up}}
  - id: faults
    title: {en: Faults that stop the wake-up, zh: 阻止唤醒的故障}
    steps:
      - {use: wake-up-faults, with: {wake: signalling.schedule_wake_up}}
  - id: switches
    title: {en: Switches that stop the wake-up, zh: 阻止唤醒的开关}
    steps:
      - {use: wake-up-switches, with: {wake: signalling.schedule_wake_up}}
  - id: wake-up
    title: {en: A normal wake-up, zh: 正常唤醒}
    setup:
      - {command: signalling.plan_trip, args: {trip: 1}}
    steps:
      - {use: wake-up-succeeds, with: {wake: signalling.schedule_wake_up}}
