id: D.60.1
family: fault
title: {en: Failed sleep, zh: 休眠失败}
source: {standard: DBJ33-FAO, table: D.60.1}
duration: 60 min
subjects: [train, {kind: zone, where: {area: depot}}]
setup:
  - {command: signalling.stable_awake}
requires:
  - {point: signalling.wake_state, is: awake}
sections:
  - id: vehicle-remote
    title: {en: A vehicle fault and then a remote sleep, zh: 车辆故障后远程休眠}
    steps:
      - use: sleep-fails
        prefix: vehicle-remote
        with:
          {inject: vehicle.inject_fault, fault: breaker_stuck, name: {en: vehicle, zh: 车辆},
           alarm: sleep_failed_vehicle, other_alarm: sleep_failed_signalling, remote_row: 3}
      - use: sleeps-after-repair
        prefix: vehicle-remote
        with:
          {clear: vehicle.clear_fault, fault: breaker_stuck, sleep: signalling.sleep,
           how: {en: from the ATS, zh: 远程}, row: 5}
  - id: vehicle-local
    title: {en: A vehicle fault and then a local sleep, zh: 车辆故障后本地休眠}
    steps:
      - use: sleep-fails
        prefix: vehicle-local
        with:
          {inject: vehicle.inject_fault, fault: breaker_stuck, name: {en: vehicle, zh: 车辆},
           alarm: sleep_failed_vehicle, other_alarm: sleep_failed_signalling, remote_row: 3}
      - use: sleeps-after-repair
        prefix: vehicle-local
        with:
          {clear: vehicle.clear_fault, fault: breaker_stuck, sleep: vehicle.switch_to_sleep,
           how: {en: on the train, zh: 本地}, row: 6}
  - id: signalling-remote
    title: {en: A signalling fault and then a remote sleep, zh: 信号故障后远程休眠}
    steps:
      - use: sleep-fails
        prefix: signalling-remote
        with:
          {inject: signalling.inject_train_fault, fault: head_tail_link_down, name: {en: signalling, zh: 信号},
           alarm: sleep_failed_signalling, other_alarm: sleep_failed_vehicle, remote_row: 4}
      - use: sleeps-after-repair
        prefix: signalling-remote
        with:
          {clear: signalling.clear_train_fault, fault: head_tail_link_down, sleep: signalling.sleep,
           how: {en: from the ATS, zh: 远程}, row: 7}
  - id: signalling-local
    title: {en: A signalling fault and then a local sleep, zh: 信号故障后本地休眠}
    steps:
      - use: sleep-fails
        prefix: signalling-local
        with:
          {inject: signalling.inject_train_fault, fault: head_tail_link_down, name: {en: signalling, zh: 信号},
           alarm: sleep_failed_signalling, other_alarm: sleep_failed_vehicle, remote_row: 4}
      - use: sleeps-after-repair
        prefix: signalling-local
        with:
          {clear: signalling.clear_train_fault, fault: head_tail_link_down, sleep: vehicle.switch_to_sleep,
           how: {en: on the train, zh: 本地}, row: 8}
