id: 5.6.9-station
family: operation
title: {en: Monitoring of a station's signalling, zh: 车站信号设备状态监视}
source: {standard: DBJ33-FAO, table: 5.6.9}
note:
  en: >-
    Repeats rows 1 to 4 of B.43.1 for one station, without the centre.
    The platform stands for its station; where stations share a ZC or an interlocking, that one is meant.
  zh: 对一个车站重复 B.43.1 第 1 至 4 行，不涉及中心设备。站台代表其所在车站；数站共用 ZC 或联锁时，即测试该套设备。
duration: 1 h
exclusive: true
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
steps:
  - {use: local-units-monitored, with: {site: station}}
