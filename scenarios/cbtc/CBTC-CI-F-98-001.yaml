id: CBTC-CI-F-98-001
family: cbtc
title: {en: Working a shed door from the ATS, zh: 由 ATS 开关库门}
source: {standard: CAMET-CI, item: CBTC-CI-F-98, case: CBTC-CI-F-98-001, class: III}
note:
  en: Optional, and suppliers differ. The door must be under the control of the signalling.
  zh: 选测项，各厂家方案不同。库门须处于信号系统控制方式。
subjects: [{kind: zone, where: {area: depot}}]
duration: 6 min
setup:
  - {command: signalling.clear_zone}
  - {command: signalling.close_shed_door}
requires:
  - {point: signalling.shed_door_may_close, is: true}
  - {point: signalling.shed_door, is: closed, within: $shed_door_time}
steps:
  - action: {en: Order the door open, zh: 下令开库门}
    do: {command: signalling.open_shed_door}
    expect:
      - id: opens
        text: {en: The interlocking's display shows it open, zh: 联锁界面上库门变为打开}
        point: signalling.shed_door
        becomes: open
        within: $shed_door_time
  - action: {en: Order it closed, zh: 下令关库门}
    do: {command: signalling.close_shed_door}
    expect:
      - id: closes
        text: {en: The display shows it closed, zh: 界面上库门变为关闭}
        point: signalling.shed_door
        becomes: closed
        within: $shed_door_time
