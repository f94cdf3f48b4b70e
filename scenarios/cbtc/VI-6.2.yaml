id: VI-6.2
family: cbtc
title: {en: "Installation: cabinet and display", zh: 安装：主机与显示器}
source: {standard: CAMET-04011.3, table: "6.1, 6.2"}
duration: 40 min
subjects: [train, cab]
steps:
  - action: {en: Measure around the ATP/ATO cabinet (6.2.1), zh: 测量 ATP/ATO 主机周边（6.2.1）}
    expect:
      - {id: in-locker, discipline: vehicle, text: {en: "It stands in an electrical locker, with good ventilation", zh: 位于电气柜中且通风良好}}
      - {id: front, discipline: vehicle, at_least: 600 mm, text: {en: "Working room in front, with the locker open", zh: 开柜门后前方的操作距离}}
      - {id: above, discipline: vehicle, at_least: 150 mm, text: {en: Free room above, zh: 上方净空}}
      - {id: below, discipline: vehicle, at_least: 150 mm, text: {en: Free room below, zh: 下方净空}}
      - {id: width, discipline: vehicle, at_least: 650 mm, text: {en: Width of its space, zh: 预留宽度}}
      - {id: depth, discipline: vehicle, at_least: 580 mm, text: {en: Depth of its space, zh: 预留深度}}
      - {id: height, discipline: vehicle, at_least: 1200 mm, text: {en: Height of its space, zh: 预留高度}}
      - {id: temperature, discipline: vehicle, text: {en: The temperature there suits GB/T 25119, zh: 该处温度符合 GB/T 25119}}
      - {id: earth-section, discipline: vehicle, at_least: 10 mm2, text: {en: Cross-section of the earth lead, zh: 接地线截面}}
      - {id: earth-length, discipline: vehicle, at_most: 500 mm, text: {en: Length of the earth lead, zh: 接地线长度}}
      - {id: earth-kind, discipline: vehicle, text: {en: "Earthed at several joined points, by flat copper braid (recommended)", zh: 以扁铜编织线多点接地且相互连通（推荐）}}
  - action: {en: Measure around the cab display (6.2.2), zh: 测量显示器周边（6.2.2）}
    expect:
      - {id: view, discipline: vehicle, text: {en: "It is on the desk, in the driver's clear view", zh: 装于司机台，视线无遮挡}}
      - {id: sun, discipline: vehicle, text: {en: It is out of direct sun (recommended), zh: 避开阳光直射（推荐）}}
      - {id: display-width, discipline: vehicle, at_least: 345 mm, text: {en: Width of its space, zh: 预留宽度}}
      - {id: display-depth, discipline: vehicle, at_least: 250 mm, text: {en: Depth of its space, zh: 预留深度}}
      - {id: display-height, discipline: vehicle, at_least: 250 mm, text: {en: Height of its space, zh: 预留高度}}
      - {id: clear-width, discipline: vehicle, at_least: 415 mm, text: {en: Unobstructed width, zh: 无遮挡宽度}}
      - {id: clear-depth, discipline: vehicle, at_least: 250 mm, text: {en: Unobstructed depth, zh: 无遮挡深度}}
      - {id: clear-height, discipline: vehicle, at_least: 320 mm, text: {en: Unobstructed height, zh: 无遮挡高度}}
      - {id: display-air, discipline: vehicle, text: {en: Its space is well ventilated, zh: 安装处通风良好}}
      - {id: display-warmth, discipline: vehicle, between: [-5 °C, 5 °C], text: {en: Temperature there less that of the cab (recommended), zh: 安装处与司机室的温差（推荐）}}
      - {id: display-earth-section, discipline: vehicle, at_least: 6 mm2, text: {en: Cross-section of the earth lead, zh: 接地线截面}}
      - {id: display-earth-length, discipline: vehicle, at_most: 500 mm, text: {en: Length of the earth lead, zh: 接地线长度}}
      - {id: display-earth-route, discipline: vehicle, text: {en: The lead goes straight to the nearest earth point, zh: 接地线就近直连接地点}}
  - action: {en: Look over all of this end's equipment (6.1), zh: 巡视本端全部设备（6.1）}
    expect:
      - {id: gauge, discipline: vehicle, text: {en: Nothing lies outside the equipment gauge, zh: 均未超出设备限界}}
      - {id: cleats, discipline: vehicle, text: {en: "Cables are held by cleats, as the vehicle's rules ask", zh: 电缆按车辆要求以支架固定}}
