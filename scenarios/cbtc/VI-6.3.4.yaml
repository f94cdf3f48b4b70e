id: VI-6.3.4
family: cbtc
title: {en: "Installation: accelerometer", zh: 安装：加速度传感器}
source: {standard: CAMET-04011.3, table: "6.3.4"}
duration: 15 min
subjects: [train, cab]
steps:
  - action: {en: "With the train on level track, inspect the sensor", zh: 列车停于水平轨道，检查传感器}
    expect:
      - {id: arrow, discipline: vehicle, text: {en: Its arrow points forward along the train, zh: 箭头沿纵向指向车头}}
      - {id: level, discipline: vehicle, text: {en: Its bracket has been levelled, zh: 支架已调平}}
      - {id: height, discipline: vehicle, at_most: 100 mm, text: {en: Height above the floor (recommended), zh: 距地板高度（推荐）}}
      - {id: place, discipline: vehicle, text: {en: "It is under the cabinet near the centre line, across from the other end's (recommended)", zh: 位于主机下方近中线处，与对端分居两侧（推荐）}}
      - {id: room, discipline: vehicle, text: {en: "There is the agreed room for wiring, testing and upkeep", zh: 留有约定的布线、测试与检修空间}}
      - {id: earth, discipline: vehicle, text: {en: It is earthed by flat copper braid (recommended), zh: 以扁铜编织线接地（推荐）}}
