# Each table is run once, on any subjects that suit it.
checklist: normal-scenarios
title: {en: Normal operation, zh: 正常场景}
source: {standard: DBJ33-FAO, annex: C}
items:
  - {id: C.1.1, scenarios: C.1.1, title: {en: Before service starts, zh: 开始运营之前}}
  - {id: C.2.1, scenarios: C.2.1, title: {en: Waking trains, zh: 唤醒列车}}
  - {id: C.3.1, scenarios: C.3.1, title: {en: Leaving the stabling shed, zh: 驶出车库}}
  - {id: C.4.1, scenarios: C.4.1, title: {en: First inspection run, zh: 首班巡道车}}
  - {id: C.5.1, scenarios: C.5.1, title: {en: Entering service, zh: 投入正线运营}}
  - {id: C.6.1, scenarios: C.6.1, title: {en: Arriving at a platform, zh: 到站停车}}
  - {id: C.7.1, scenarios: C.7.1, title: {en: Leaving a platform, zh: 离站}}
  - {id: C.8.1, scenarios: C.8.1, title: {en: Between stations, zh: 站间行车}}
  - {id: C.9.1, scenarios: C.9.1, title: {en: Changing driving mode, zh: 切换驾驶模式}}
  - {id: C.10.1, scenarios: C.10.1, title: {en: Holding a train, zh: 扣停列车}}
  - {id: C.11.1, scenarios: C.11.1, title: {en: Skipping a stop, zh: 过站不停}}
  - {id: C.12.1, scenarios: C.12.1, title: {en: Turning back, zh: 折返并调换驾驶端}}
  - {id: C.13.1, scenarios: C.13.1, title: {en: Clearing passengers, zh: 清空乘客}}
  - {id: C.14.1, scenarios: C.14.1, title: {en: Leaving service, zh: 结束正线运营}}
  - {id: C.15.1, scenarios: C.15.1, title: {en: Returning to the shed, zh: 驶回车库}}
  - {id: C.16.1, scenarios: C.16.1, title: {en: Washing a train, zh: 无人洗车}}
  - {id: C.17.1, scenarios: C.17.1, title: {en: Cleaning and maintenance, zh: 保洁与检修}}
  - {id: C.18.1, scenarios: C.18.1, title: {en: Putting trains to sleep, zh: 使列车休眠}}
  - {id: C.19.1, scenarios: C.19.1, title: {en: Boarding in the depot, zh: 在场段上车}}
  - {id: C.20.1, scenarios: C.20.1, title: {en: Work in the automatic area, zh: 自动区内作业}}
  - {id: C.21.1, scenarios: C.21.1, title: {en: Moving between depot tracks, zh: 场段内换股道}}
  - {id: C.22.1, scenarios: C.22.1, title: {en: Duty modes, zh: 各种工况}}
