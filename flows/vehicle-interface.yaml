# A train runs only once its wires have been proved standing.
flow: vehicle-interface
title: {en: Interface between the ATP/ATO and the vehicle, zh: 车载 ATP/ATO 与车辆接口}
checklist: vehicle-interface
stages:
  - {items: ["6.2", "6.3.1", "6.3.2", "6.3.3", "6.3.4", "6.4.1", "6.4.2", "6.4.3", "6.5", A.2], area: depot}
  - {items: ["5.1", "5.2", A.1, A.6], area: depot}
  - {items: ["5.3", A.3], after: ["5.1", "5.2"], area: test_track}
  - {items: [A.4, A.5], after: ["5.3"], after_all: [A.3], area: test_track}
  - {items: [A-rates], after_all: [A.3, A.4, A.5]}
