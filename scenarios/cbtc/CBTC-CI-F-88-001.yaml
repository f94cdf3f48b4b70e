id: CBTC-CI-F-88-001
family: cbtc
title: {en: "Platform doors open: entry route for a CBTC train", zh: 站台门开启时的 CBTC 接车进路}
source: {standard: CAMET-CI, item: CBTC-CI-F-88, case: CBTC-CI-F-88-001, class: I}
note:
  en: The signal clears because it is the movement authority that keeps this train out (CBTC-ATP-F-58-001).
  zh: 此时由移动授权阻止列车进站（见 CBTC-ATP-F-58-001），故信号可以开放。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
duration: 5 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: psd.operate_panel, args: {panel: psl, order: open}}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.local_psd_status, is: open, within: $door_time}
  - {point: psd.interlock_released, is: false}
steps:
  - {use: entry-clears-dark}
