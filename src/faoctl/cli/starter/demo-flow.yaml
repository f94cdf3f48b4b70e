# One scenario of each family, on every train. 六类场景各取一个，在每列车上执行。
flow: demo
title: {en: Commissioning a small fleet on the simulator, zh: 在仿真线路上联调一支小车队}
checklist: joint-commissioning
stages:
  - {items: [1], scenarios: [B.1.3], scope: [{every: train}]}
  - {items: [21], after: [1], scenarios: [B.21.1-1], scope: [{every: train}]}
  - {items: [8], after: [1], scenarios: [B.8.1], scope: [{every: train}]}
  - {items: [20], after: [1], scenarios: [B.20.1-1], scope: [{every: train}]}
  - {items: [22], after: [1], scenarios: [B.22.1-1], scope: [{every: train}]}
  - {items: [2], after: [1], scenarios: [B.2.1], scope: [{every: train}]}
