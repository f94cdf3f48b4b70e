id: CBTC-CI-F-97-001
family: cbtc
title: {en: A route towards a closed shed door, zh: 库门关闭时办理进路}
source: {standard: CAMET-CI, item: CBTC-CI-F-97, case: CBTC-CI-F-97-001, class: III}
note:
  en: The item says that such a route cannot be set; its card expects it locked with the signal at stop. This follows the card.
  zh: 测试项目称此类进路不能办理，用例则期望进路锁闭而信号不开放；此处按用例执行。
subjects: [{kind: zone, where: {area: depot}}]
duration: 8 min
setup:
  - {command: signalling.clear_zone}
  - {command: signalling.close_shed_door_locally}
requires:
  - {point: signalling.shed_door, is: closed, within: $shed_door_time}
sections:
  - id: train
    title: {en: Train route, zh: 列车进路}
    steps:
      - {use: route-to-closed-door, prefix: train, with: {route: train}}
  - id: shunt
    title: {en: Shunting route, zh: 调车进路}
    steps:
      - {use: route-to-closed-door, prefix: shunt, with: {route: shunt}}
