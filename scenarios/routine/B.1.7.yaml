id: B.1.7
family: routine
title: {en: Wake-up of each train, zh: 列车唤醒（逐列车）}
source: {standard: DBJ33-FAO, table: B.1.7}
duration: 15 min
subjects: [train, zone]
routine:
  columns:
    - {en: Low voltage comes on, zh: 低压上电}
    - {en: Vehicle self-test, zh: 车辆自检}
    - {en: On-board radio self-test, zh: 车载通信自检}
    - {en: CC self-test, zh: CC 自检}
    - {en: CC linked to the ATS, zh: CC 连上 ATS}
    - {en: "Static tests, active end", zh: 主用端静态测试}
    - {en: "Static tests, far end; standby in FAM", zh: 对端静态测试，FAM 待命}
setup:
  - {command: signalling.stable_asleep}
requires:
  - {point: signalling.wake_state, is: asleep}
steps:
  - action: {en: Wake the train from the ATS, zh: 在 ATS 上远程唤醒列车}
    do: {command: signalling.wake_up}
    expect:
      - use: wake-up-self-tests
      - id: active-end
        row: 6
        text: {en: The static tests pass at the active end, zh: 主用端静态测试通过}
        point: signalling.static_tests
        args: {end: leading}
        becomes: passed
        within: $wake_up_time
      - id: far-end
        row: 7
        text: {en: The static tests pass at the far end, zh: 对端静态测试通过}
        point: signalling.static_tests
        args: {end: trailing}
        becomes: passed
        within: $wake_up_time
      - id: standby
        row: 7
        text:
          en: The DMI shows the tests complete, and the train stands by in FAM
          zh: DMI 显示测试完成，列车以 FAM 待命
        indicator: wake_up
        all:
          - {point: signalling.wake_state, is: awake}
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.duty, is: standby}
        within: $wake_up_time
