id: 5.6.9-depot
family: operation
title: {en: Monitoring of a depot's signalling, zh: 车场信号设备状态监视}
source: {standard: DBJ33-FAO, table: 5.6.9}
note:
  en: >-
    Repeats rows 1 to 4 of B.43.1 for one depot, without the centre.
  zh: 对一个车场重复 B.43.1 第 1 至 4 行，不涉及中心设备。
duration: 1 h
exclusive: true
subjects: [depot]
steps:
  - {use: local-units-monitored, with: {site: depot}}
