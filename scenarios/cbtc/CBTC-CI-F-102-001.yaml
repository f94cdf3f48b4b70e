id: CBTC-CI-F-102-001
family: cbtc
title: {en: A wash conducted through the interlocking, zh: 经联锁交互完成洗车}
source: {standard: CAMET-CI, item: CBTC-CI-F-102, case: CBTC-CI-F-102-001, class: III}
note: {en: "Optional, and suppliers differ.", zh: 选测项，各厂家方案不同。}
subjects:
  - train
  - {kind: wash, same: depot}
  - {kind: zone, where: {area: depot}, same: depot}
duration: 25 min
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_wash}
  - {command: signalling.set_wash_mode, args: {mode: ends}}
requires:
  - {point: signalling.wash_ready, is: true, within: $response_time}
steps:
  - action: {en: "Send the train to the signal before $wash, where it asks for a wash", zh: 将列车发至 $wash 前的信号机，由其申请洗车}
    do: {command: signalling.send_to_wash}
    expect:
      - id: request
        text: {en: The request is passed to the plant, zh: 申请转发至洗车机}
        point: wash.request_received
        becomes: true
        within: $depot_run_time
      - id: consent
        text: {en: The plant's consent and permission to move are passed to the train, zh: 洗车机的同意和允许移动转发至列车}
        all:
          - {point: signalling.wash_telegram, args: {field: consent}, is: true}
          - {point: signalling.wash_telegram, args: {field: may_move}, is: true}
        after: request
        within: $response_time
  - {use: end-wash-relayed, prefix: front, with: {end: front, name: {en: front, zh: 车头}, after: consent}}
  - {use: end-wash-relayed, prefix: rear, with: {end: rear, name: {en: rear, zh: 车尾}, after: front-permit}}
  - action: {en: The train leaves the plant, zh: 列车驶出洗车机}
    expect:
      - id: leaves
        text: {en: It runs out into the yard, zh: 列车驶入场内线路}
        point: signalling.on_track
        args: {track: yard}
        becomes: true
        after: rear-permit
        within: $wash_stage_time
