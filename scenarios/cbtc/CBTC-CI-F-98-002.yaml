id: CBTC-CI-F-98-002
family: cbtc
title: {en: A shed door that the ZC keeps open, zh: ZC 不允许时库门不关闭}
source: {standard: CAMET-CI, item: CBTC-CI-F-98, case: CBTC-CI-F-98-002, class: III}
note:
  en: "Optional. A train in the doorway is what makes the ZC refuse: on a real door, simulate the train or disconnect the drive."
  zh: 选测项。以停在库门处的列车使 ZC 拒绝关门；对真实库门应模拟列车或脱开门机。
subjects:
  - train
  - {kind: zone, where: {area: depot}}
duration: 10 min
setup:
  - {command: signalling.place_in_doorway}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
requires:
  - {point: signalling.shed_door, is: open}
  - {point: signalling.shed_door_may_close, is: false}
steps:
  - action: {en: Order the door closed, zh: 下令关库门}
    do: {command: signalling.close_shed_door}
    expect:
      - id: stays-open
        text: {en: It stays open, zh: 库门保持打开}
        point: signalling.shed_door
        is: open
        for: $shed_door_time
  - action: {en: Drive the train right in, zh: 将列车完全驶入库内}
    do: {command: vehicle.start_in, args: {mode: CM}}
    expect:
      - id: allowed
        text: {en: With the train on its mark the ZC allows closing, zh: 列车停准后 ZC 允许关门}
        all:
          - {point: signalling.on_mark, is: true}
          - {point: signalling.shed_door_may_close, is: true}
        within: $depot_run_time
  - action: {en: Order the door closed again, zh: 再次下令关库门}
    do: {command: signalling.close_shed_door}
    expect:
      - id: then-closes
        text: {en: Now it closes, zh: 此时库门关闭}
        point: signalling.shed_door
        becomes: closed
        within: $shed_door_time
