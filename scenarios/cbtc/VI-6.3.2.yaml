id: VI-6.3.2
family: cbtc
title: {en: "Installation: wheel speed sensors", zh: 安装：转速传感器}
source: {standard: CAMET-04011.3, table: "6.3.2"}
duration: 15 min
subjects: [train, cab]
steps:
  - action: {en: "Inspect each sensor, and give the worst value", zh: 逐个检查传感器，填写最不利值}
    expect:
      - {id: axle, discipline: vehicle, text: {en: It is fixed to the end cover of an unpowered axle (recommended), zh: 固定于拖车轴的端盖（推荐）}}
      - {id: connector, discipline: vehicle, between: [15 deg, 60 deg], text: {en: Downward slope of the connector, zh: 连接器下倾角}}
      - {id: bend, discipline: vehicle, above: 150 mm, text: {en: Tightest bend of the cable, zh: 电缆最小弯曲半径}}
      - {id: free, discipline: vehicle, text: {en: "The connector is not squeezed, and the cable keeps off the springs", zh: 连接器不受挤压，电缆远离弹簧}}
