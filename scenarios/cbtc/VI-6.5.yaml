id: VI-6.5
family: cbtc
title: {en: "Installation: cables", zh: 安装：电缆}
source: {standard: CAMET-04011.3, table: "6.5"}
duration: 40 min
subjects: [train, cab]
steps:
  - action: {en: Read the cables' certificates (6.5.1), zh: 查阅电缆检验报告（6.5.1）}
    expect:
      - {id: general, discipline: vehicle, text: {en: They meet TB/T 1484, zh: 符合 TB/T 1484}}
      - {id: fire, discipline: vehicle, text: {en: They pass class C of the bunched fire test of GB/T 19666, zh: 通过 GB/T 19666 的 C 类成束燃烧}}
      - {id: smoke, discipline: vehicle, at_least: 80 %, text: {en: Least light transmission in smoke, zh: 烟密度试验的透光率}}
      - {id: acidity, discipline: vehicle, at_least: 4.3, text: {en: Weighted pH of the fumes, zh: 燃烧气体的加权 pH}}
      - {id: conductivity, discipline: vehicle, at_most: 10, text: {en: "Their conductivity, as GB/T 19666 states it", zh: 燃烧气体的电导率（按 GB/T 19666）}}
  - action: {en: Follow the cable runs (6.5.2), zh: 沿线检查布线（6.5.2）}
    expect:
      - {id: laid, discipline: vehicle, text: {en: "They are laid and fixed to TB/T 3153, and protected from damage", zh: 按 TB/T 3153 敷设固定，并有防护}}
      - {id: outer-bend, discipline: vehicle, at_least: 200 mm, text: {en: Tightest bend outside the car, zh: 车外最小弯曲半径}}
      - {id: inner-bend, discipline: vehicle, at_least: 150 mm, text: {en: Tightest bend elsewhere, zh: 其余部位最小弯曲半径}}
      - {id: power, discipline: vehicle, at_least: 200 mm, text: {en: Least distance to power wiring, zh: 至动力线的最小距离}}
      - {id: apart, discipline: vehicle, text: {en: "They run neither with nor alongside power wiring, and keep away from heat", zh: 不与动力线同束或并行，远离热源}}
      - {id: slack, discipline: vehicle, text: {en: Both ends have slack for unplugging, zh: 两端留有插拔余量}}
      - {id: sealed, discipline: vehicle, text: {en: Joints outside the car are waterproof, zh: 车外接头已防水}}
