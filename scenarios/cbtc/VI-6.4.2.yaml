id: VI-6.4.2
family: cbtc
title: {en: "Installation: waveguide antennas", zh: 安装：波导天线}
source: {standard: CAMET-04011.3, table: "6.4.2"}
duration: 20 min
subjects: [train, cab]
note:
  en: Measure with the train standing, empty, on new wheels. Waive the third rail on a line without one.
  zh: 在静止、空载、新轮条件下测量。无第三轨的线路，相应检查项不适用。
steps:
  - action: {en: "Inspect each antenna, and give the worst value", zh: 逐个检查天线，填写最不利值}
    expect:
      - {id: two, discipline: vehicle, text: {en: "This end has two, mirrored, within the gauge and sealed against rain", zh: 本端两个对称安装，不超限界且已防水}}
      - {id: offset, discipline: vehicle, between: [1157 mm, 1167 mm], text: {en: From its centre to the train's centre line, zh: 天线中心至列车中线}}
      - {id: height, discipline: vehicle, between: [315 mm, 325 mm], text: {en: Height of its underside above the rail, zh: 底面距轨面高度}}
      - {id: flatness, discipline: vehicle, below: 0.5 mm, text: {en: Unevenness of the bracket's face, zh: 支架安装面的平面度}}
      - {id: shoe, discipline: vehicle, at_least: 300 mm, text: {en: To the third rail's collector, zh: 至第三轨受流器}}
      - {id: cone, discipline: vehicle, at_least: 150 deg, text: {en: Metal-free angle in the first 100 mm below it, zh: 下方 100 mm 内无金属的张角}}
      - {id: column, discipline: vehicle, at_least: 250 mm, text: {en: "From there down to the rail: its edge to the nearest metal", zh: 再向下至轨面：天线边缘至最近金属}}
