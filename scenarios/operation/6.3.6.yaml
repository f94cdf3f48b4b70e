id: 6.3.6
family: operation
title: {en: Time to display a change in the field, zh: 现场状态的表示时间}
source: {standard: DBJ33-FAO, table: 6.3.6}
duration: 10 min
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
requires:
  - {point: signalling.hold_symbol, is: false}
steps:
  - action: {en: Hold $platform at the station, zh: 在车站对 $platform 扣车}
    do: {command: signalling.hold_platform_locally}
    expect:
      - id: held
        text: {en: The interlocking applies the hold, zh: 联锁执行扣车}
        point: signalling.interlocking_holds
        becomes: true
        within: $response_time
      - id: shown
        text: {en: The central workstation shows it in time, zh: 中央工作站按时显示}
        point: signalling.hold_symbol
        becomes: true
        after: held
        within: $indication_time
        indicator: indication
  - action: {en: Cancel the hold at the station, zh: 在车站取消扣车}
    do: {command: signalling.release_platform_locally}
    expect:
      - id: released
        text: {en: The interlocking lifts the hold, zh: 联锁解除扣车}
        point: signalling.interlocking_holds
        becomes: false
        within: $response_time
      - id: gone
        text: {en: The symbol goes in time, zh: 图标按时消失}
        point: signalling.hold_symbol
        becomes: false
        after: released
        within: $indication_time
        indicator: indication
