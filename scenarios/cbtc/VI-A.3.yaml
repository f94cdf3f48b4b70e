id: VI-A.3
family: cbtc
title: {en: "Vehicle interface: emergency brake times", zh: 车辆接口：紧急制动时间}
source: {standard: CAMET-04011.3, table: "A.3"}
duration: 45 min
subjects: [train, cab]
note:
  en: On dry, level, straight track with half-worn wheels. Each load is a section, so it can have its own night.
  zh: 线路须平直、干燥，车轮半磨耗。每种载荷为一个分段，可分别安排。
requires:
  - {point: vi.speed, at_least: $vi_top_speed}
  - {point: vi.tractive_effort, at_least: $vi_full_effort}
  - {point: vi.emergency_effort, at_most: $vi_no_effort}
sections:
  - id: aw0
    title: {en: Empty, zh: 空载}
    setup: {command: vi.run_up, args: {load: AW0, state: motoring}}
    requires: [{point: vi.load, is: AW0}]
    steps: [{use: vi-emergency-trial, prefix: aw0}]
  - id: aw2
    title: {en: Rated load, zh: 定员}
    setup: {command: vi.run_up, args: {load: AW2, state: motoring}}
    requires: [{point: vi.load, is: AW2}]
    steps: [{use: vi-emergency-trial, prefix: aw2}]
  - id: aw3
    title: {en: Crush load, zh: 超员}
    setup: {command: vi.run_up, args: {load: AW3, state: motoring}}
    requires: [{point: vi.load, is: AW3}]
    steps: [{use: vi-emergency-trial, prefix: aw3}]
