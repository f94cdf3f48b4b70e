id: VI-A-rates
family: cbtc
title: {en: "Vehicle interface: rates from the traces", zh: 车辆接口：由曲线求取的加减速度指标}
source: {standard: CAMET-04011.3, table: "A.1, A.2, A.3"}
duration: 60 min
subjects: [train, cab]
note:
  en: These figures are worked out from the recorded runs. Give the worst of the three loads, and attach the working.
  zh: 以下数值由试验曲线计算得出。填写三种载荷中最不利的值，并附计算过程。
steps:
  - action: {en: Evaluate the emergency stops of VI-A.3, zh: 分析 VI-A.3 的紧急制动曲线}
    expect:
      - {id: guaranteed, discipline: vehicle, text: {en: "Each reaches the rate that the project guarantees (table A.1, item 1)", zh: 各次均达到工程约定的保证减速度（表 A.1 第 1 项）}}
  - action: {en: Evaluate the stops of VI-A.5 where the air brake takes over, zh: 分析 VI-A.5 的电空转换段}
    expect:
      - {id: blending, discipline: vehicle, between: $vi_blending_error, text: {en: Largest change of deceleration, zh: 减速度的最大偏差}}
  - action: {en: Evaluate runs in which the ATO changes its demand by one step, zh: 分析 ATO 级位改变一个最小步长的曲线}
    expect:
      - {id: traction-step, discipline: vehicle, at_most: $vi_finest_step, text: {en: Change of acceleration in traction, zh: 牵引时加速度的变化量}}
      - {id: brake-step, discipline: vehicle, at_most: $vi_finest_step, text: {en: Change of deceleration in braking, zh: 制动时减速度的变化量}}
