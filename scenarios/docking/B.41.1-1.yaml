id: B.41.1-1
family: docking
title: {en: Object between train and platform doors, zh: 站台门/车门间隙检测}
source: {standard: DBJ33-FAO, table: B.41.1-1}
duration: 6 min
note:
  en: Block the beam from a safe place, in the few seconds between the doors closing and the train leaving.
  zh: 请在安全位置遮挡探测装置，须在关门后、动车前的数秒内完成。
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: The train calls at $platform, zh: 列车在 $platform 停站}
    expect:
      - {use: stops-at-platform, with: {row: 1}}
      - {use: doors-open, with: {id: open, row: 1, after: stops}}
      - {use: doors-close, with: {id: closed, row: 2, after: open}}
  - action: {en: "Before it moves, block the gap detector", zh: 趁列车未动，遮挡间隙检测装置}
    do: {command: psd.block_gap_detector}
    expect:
      - id: psa-alarm
        row: 3
        text: {en: The PSA reports the gap detector, zh: PSA 报间隙检测报警}
        point: psd.alarm
        args: {alarm: gap}
        becomes: true
        within: $alarm_time
      - {use: gap-on-iscs, with: {row: 4}}
      - {use: kept-by-psd, with: {row: 5}}
  - action: {en: Clear the detector, zh: 移开遮挡}
    do: {command: psd.unblock_gap_detector}
    expect:
      - id: psa-clear
        row: 6
        text: {en: The alarm leaves the PSA, zh: PSA 报警消除}
        point: psd.alarm
        args: {alarm: gap}
        becomes: false
        within: $alarm_time
      - id: iscs-clear
        row: 7
        text: {en: The alarm leaves both ISCS desks, zh: 中央、车站 ISCS 报警消除}
        all:
          - {point: iscs.platform_alarm, args: {alarm: gap}, is: false}
          - {point: iscs.local_platform_alarm, args: {alarm: gap}, is: false}
        within: $alarm_time
      - id: locked
        row: 8
        text: {en: "The signalling gets \"closed and locked\"", zh: 信号收到“关闭且锁紧”}
        point: signalling.psd_status
        becomes: closed
        within: $response_time
      - {use: departs, with: {id: leaves, row: 8, after: locked}}
