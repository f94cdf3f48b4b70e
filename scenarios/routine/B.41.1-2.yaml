id: B.41.1-2
family: routine
title: {en: "Gap detection, each platform", zh: 站台门与车门间隙检测（逐个站台）}
source: {standard: DBJ33-FAO, table: B.41.1-2}
duration: 5 min
note:
  en: Block the beam from a safe place, in the few seconds between the doors closing and the train leaving.
  zh: 请在安全位置遮挡探测装置，须在关门后、动车前的数秒内完成。
routine:
  columns:
    - {en: "Blocked: not locked, train stays", zh: 遮挡：无锁紧信号，不发车}
    - {en: "Blocked: ISCS alarm", zh: 遮挡：ISCS 报警}
    - {en: "Blocked: gap detector's alarm", zh: 遮挡：间隙检测报警}
    - {en: "Clear: no gap detector's alarm", zh: 移开：间隙检测无报警}
    - {en: "Clear: no ISCS alarm", zh: 移开：ISCS 无报警}
    - {en: "Clear: locked, train leaves", zh: 移开：有锁紧信号，自动发车}
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: train-standing
  - action: {en: "Before the train moves, block the gap detector", zh: 趁列车未动，遮挡间隙检测装置}
    do: {command: psd.block_gap_detector}
    expect:
      - {use: kept-by-psd, with: {row: 1}}
      - {use: gap-on-iscs, with: {row: 2}}
      - id: psa-alarm
        row: 3
        text: {en: The PSA reports the gap detector, zh: PSA 报间隙检测报警}
        point: psd.alarm
        args: {alarm: gap}
        becomes: true
        within: $alarm_time
  - action: {en: Clear the detector, zh: 移开遮挡}
    do: {command: psd.unblock_gap_detector}
    expect:
      - id: psa-clear
        row: 4
        text: {en: The alarm leaves the PSA, zh: PSA 报警消除}
        point: psd.alarm
        args: {alarm: gap}
        becomes: false
        within: $alarm_time
      - id: iscs-clear
        row: 5
        text: {en: The alarm leaves both ISCS desks, zh: 中央、车站 ISCS 报警消除}
        all:
          - {point: iscs.platform_alarm, args: {alarm: gap}, is: false}
          - {point: iscs.local_platform_alarm, args: {alarm: gap}, is: false}
        within: $alarm_time
      - id: locked
        row: 6
        text: {en: "The signalling gets \"closed and locked\"", zh: 信号收到“关闭且锁紧”}
        point: signalling.psd_status
        becomes: closed
        within: $response_time
      - {use: departs, with: {id: leaves, row: 6, after: locked}}
