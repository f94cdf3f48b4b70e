# Each table is run once, on any subjects that suit it.
checklist: emergency-scenarios
title: {en: Emergencies, zh: 应急场景}
source: {standard: DBJ33-FAO, annex: E}
items:
  - {id: E.1.1, scenarios: E.1.1, title: {en: A passenger calls, zh: 乘客呼叫}}
  - {id: E.2.1, scenarios: E.2.1, title: {en: Door release handle pulled, zh: 解锁手柄被拉下}}
  - {id: E.3.1, scenarios: E.3.1, title: {en: Person on the track, zh: 有人进入轨道}}
  - {id: E.4.1, scenarios: E.4.1, title: {en: Fire on a train, zh: 车上起火}}
  - {id: E.5.1, scenarios: E.5.1, title: {en: Fire in a station, zh: 站内起火}}
  - {id: E.6.1, scenarios: E.6.1, title: {en: Fire in a tunnel, zh: 隧道起火}}
  - {id: E.7.1, scenarios: E.7.1, title: {en: Water in a tunnel, zh: 隧道进水}}
  - {id: E.8.1-1, scenarios: E.8.1-1, title: {en: Attack on a train, zh: 列车遇袭}}
  - {id: E.8.1-2, scenarios: E.8.1-2, title: {en: Attack on a station, zh: 车站遇袭}}
  - {id: E.9.1, scenarios: E.9.1, title: {en: Evacuation between stations, zh: 在区间撤离乘客}}
  - {id: E.10.1, scenarios: E.10.1, title: {en: Rescuing a failed train, zh: 救援故障车}}
  - {id: E.11.1, scenarios: E.11.1, title: {en: Boarding a stranded train, zh: 登上迫停列车}}
  - {id: E.12.1, scenarios: E.12.1, title: {en: Urgent repairs on the track, zh: 上道抢修}}
