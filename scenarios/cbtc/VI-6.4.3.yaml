id: VI-6.4.3
family: cbtc
title: {en: "Installation: leaky-feeder antennas", zh: 安装：漏缆天线}
source: {standard: CAMET-04011.3, table: "6.4.3"}
duration: 20 min
subjects: [train, cab]
steps:
  - action: {en: "Inspect each antenna, and give the worst value", zh: 逐个检查天线，填写最不利值}
    expect:
      - {id: two, discipline: vehicle, text: {en: "This end has two, mirrored, within the gauge and sealed against rain", zh: 本端两个对称安装，不超限界且已防水}}
      - {id: facing, discipline: vehicle, text: {en: It faces the slots of the feeder, zh: 朝向漏缆槽口}}
      - {id: height, discipline: vehicle, between: [600 mm, 800 mm], text: {en: "Panel: height above the rail (recommended)", zh: 平板天线：距轨面高度（推荐）}}
      - {id: cone, discipline: vehicle, at_least: 70 deg, text: {en: Metal-free angle in front, zh: 前方无金属的张角}}
      - {id: reach, discipline: vehicle, at_most: 2 m, text: {en: Horizontal distance to the feeder (recommended), zh: 至漏缆的水平距离（推荐）}}
