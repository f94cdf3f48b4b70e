id: CBTC-CI-F-100-001
family: cbtc
title: {en: The wash plant's state reaches the ATP, zh: 洗车机状态送达 ATP}
source: {standard: CAMET-CI, item: CBTC-CI-F-100, case: CBTC-CI-F-100-001, class: III}
note: {en: Optional. The fault is added to show that the field is live., zh: 选测项。增加故障一步，以验证该字段随实际状态变化。}
subjects: [wash]
duration: 6 min
setup:
  - {command: signalling.clear_wash}
requires:
  - {point: wash.healthy, is: true}
steps:
  - action: {en: Capture the interlocking's telegrams to the ATP, zh: 抓取联锁发往 ATP 的报文}
    expect:
      - id: ready
        text: {en: They give the plant as ready, zh: 报文中洗车机为就绪}
        point: signalling.wash_telegram
        args: {field: ready}
        is: true
        within: $response_time
  - action: {en: Make the plant fail, zh: 使洗车机故障}
    do: {command: wash.inject_fault, args: {fault: plant_fault}}
    expect:
      - id: not-ready
        text: {en: They follow the change, zh: 报文随之变化}
        point: signalling.wash_telegram
        args: {field: ready}
        becomes: false
        within: $response_time
