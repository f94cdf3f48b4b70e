id: VI-6.4.1
family: cbtc
title: {en: "Installation: free-wave antennas", zh: 安装：自由波天线}
source: {standard: CAMET-04011.3, table: "6.4.1"}
duration: 30 min
subjects: [train, cab]
note:
  en: Waive the checks for the kind of antenna or bracket that is not fitted.
  zh: 未采用的天线或支架形式，其检查项按不适用处理。
steps:
  - action: {en: "Inspect each antenna, and give the worst value", zh: 逐个检查天线，填写最不利值}
    expect:
      - {id: two, discipline: vehicle, text: {en: "This end has two, within the gauge and sealed against rain", zh: 本端有两套，不超限界且已防水}}
      - {id: azimuth, discipline: vehicle, between: [-1 deg, 1 deg], text: {en: Horizontal angle to the direction of travel, zh: 相对行车方向的水平偏角}}
      - {id: elevation, discipline: vehicle, between: [-1 deg, 1 deg], text: {en: Vertical angle to the direction of travel, zh: 相对行车方向的俯仰偏角}}
      - {id: cone, discipline: vehicle, at_least: 70 deg, text: {en: "Yagi or panel: metal-free angle in front", zh: 八木或平板天线：前方无金属的张角}}
      - {id: fin, discipline: vehicle, above: 1 m, text: {en: "Shark fin: to the nearest metal above two thirds of its height", zh: 鲨鱼鳍天线：至高于其 2/3 的最近金属物}}
      - {id: fin-top, discipline: vehicle, text: {en: "Shark fin: its top is level with the static gauge (recommended)", zh: 鲨鱼鳍天线：顶端与静态限界等高（推荐）}}
      - {id: spacing, discipline: vehicle, above: 0.6 m, text: {en: To the nearest other antenna of any system, zh: 至任一系统最近天线的距离}}
      - {id: feeder, discipline: vehicle, at_most: 6 m, text: {en: Length of the feeder to the radio (recommended), zh: 至无线单元的馈线长度（推荐）}}
  - action: {en: Inspect each mounting, zh: 逐个检查安装座}
    expect:
      - {id: ground, discipline: vehicle, text: {en: The antenna sits without a gap on earthed metal; joint and screws are sealed, zh: 天线紧贴接地金属面，接合面与螺钉已密封}}
      - {id: flatness, discipline: vehicle, below: 0.5 mm, text: {en: Unevenness of the face, zh: 安装面的平面度}}
      - {id: weld, discipline: vehicle, text: {en: A welded bracket is welded all round and protected from rust, zh: 焊接支架四周满焊并已防锈}}
      - {id: hole, discipline: vehicle, at_least: 40 mm, text: {en: Diameter of the cable hole, zh: 穿线孔直径}}
      - {id: alignment, discipline: vehicle, at_most: 3 mm, text: {en: Offset between the holes of bracket and body, zh: 支架孔与车体孔的偏心}}
      - {id: burrs, discipline: vehicle, text: {en: The holes are deburred, zh: 孔口无毛刺}}
