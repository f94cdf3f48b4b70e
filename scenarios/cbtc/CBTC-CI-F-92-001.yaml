id: CBTC-CI-F-92-001
family: cbtc
title: {en: "Hold, non-CBTC train", zh: 扣车：非 CBTC 列车}
source: {standard: CAMET-CI, item: CBTC-CI-F-92, case: CBTC-CI-F-92-001, class: I}
note:
  en: Clearing again by itself is optional in the standard. Waive that check if the design does without it.
  zh: 标准不强制自动重开信号；设计无此功能时可将该项检查记为不适用。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 5 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.hand_to_driver, args: {level: IL, mode: RM}}
  - {command: signalling.hold_platform_locally}
requires:
  - {point: signalling.control_level, is: IL}
  - {point: signalling.local_platform_held, is: true, within: $response_time}
steps:
  - {use: route-locks-at-stop, with: {way: exit, lit: true, lamps: {en: lit, zh: 点灯}}}
  - {use: signal-clears-after-hold}
