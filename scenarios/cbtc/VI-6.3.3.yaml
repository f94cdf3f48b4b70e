id: VI-6.3.3
family: cbtc
title: {en: "Installation: Doppler radars", zh: 安装：多普勒雷达}
source: {standard: CAMET-04011.3, table: "6.3.3"}
duration: 20 min
subjects: [train, cab]
steps:
  - action: {en: "Inspect each radar, and give the worst value", zh: 逐个检查雷达，填写最不利值}
    expect:
      - {id: place, discipline: vehicle, text: {en: "It hangs from the body, not a bogie, over the inner rail fastenings", zh: 装于车体而非转向架，位于内侧扣件上方}}
      - {id: pair, discipline: vehicle, text: {en: "The two mirror each other, one on each side", zh: 两台分居两侧且对称}}
      - {id: offset, discipline: vehicle, between: [70 mm, 90 mm], text: {en: From its centre to the rail's centre, zh: 雷达中心至钢轨中心}}
      - {id: flatness, discipline: vehicle, below: 0.5 mm, text: {en: Unevenness of the bracket's face, zh: 支架安装面的平面度}}
      - {id: parallel, discipline: vehicle, text: {en: That face is parallel to the rail top, zh: 安装面平行于轨面}}
      - {id: height, discipline: vehicle, between: [500 mm, 800 mm], text: {en: Height of that face above the rail, zh: 安装面距轨面高度}}
      - {id: beam, discipline: vehicle, text: {en: Nothing stands or moves in the beam's space (figure 7), zh: 波束区域（图 7）内无设备或活动物}}
      - {id: earth-section, discipline: vehicle, at_least: 10 mm2, text: {en: Cross-section of the earth lead, zh: 接地线截面}}
