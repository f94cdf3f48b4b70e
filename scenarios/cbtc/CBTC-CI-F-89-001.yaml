id: CBTC-CI-F-89-001
family: cbtc
title: {en: The ATP's door commands pass through the interlocking, zh: 联锁转发 ATP 的站台门命令}
source: {standard: CAMET-CI, item: CBTC-CI-F-89, case: CBTC-CI-F-89-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 5 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
requires:
  - {point: signalling.local_psd_status, is: closed}
  - {point: signalling.on_mark, is: true}
steps:
  - action: {en: "Have the ATP order the doors open, from the cab", zh: 在司机室操作，使 ATP 发出开门命令}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - id: opens
        text: {en: The interlocking's display shows the platform doors open, zh: 联锁界面上站台门变为打开}
        point: signalling.local_psd_status
        becomes: open
        within: $door_time
  - action: {en: Have it order them closed, zh: 再使 ATP 发出关门命令}
    do: {command: vehicle.press_close_doors, args: {side: $platform_side}}
    expect:
      - id: closes
        text: {en: The display shows them closed, zh: 界面上站台门变为关闭}
        point: signalling.local_psd_status
        becomes: closed
        within: $door_time
