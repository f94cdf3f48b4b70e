id: CBTC-CI-F-88-004
family: cbtc
title: {en: "Platform doors open: exit route for a non-CBTC train", zh: 站台门开启时的非 CBTC 发车进路}
source: {standard: CAMET-CI, item: CBTC-CI-F-88, case: CBTC-CI-F-88-004, class: I}
note:
  en: Clearing again by itself is optional in the standard. Waive that check if the design does without it.
  zh: 标准不强制自动重开信号；设计无此功能时可将该项检查记为不适用。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 6 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.hand_to_driver, args: {level: IL, mode: RM}}
  - {command: psd.operate_panel, args: {panel: psl, order: open}}
requires:
  - {point: signalling.control_level, is: IL}
  - {point: signalling.local_psd_status, is: open, within: $door_time}
  - {point: psd.interlock_released, is: false}
steps:
  - {use: route-locks-at-stop, with: {way: exit, lit: true, lamps: {en: lit, zh: 点灯}}}
  - {use: signal-clears-with-psd, with: {way: exit}}
