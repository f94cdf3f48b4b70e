id: VI-6.3.1
family: cbtc
title: {en: "Installation: balise antenna", zh: 安装：BTM 天线}
source: {standard: CAMET-04011.3, table: "6.3.1"}
duration: 30 min
subjects: [train, cab]
note:
  en: Measure with the train standing, empty, on new wheels. Set vi_btm_distance for your car and mounting.
  zh: 在静止、空载、新轮条件下测量。请按车型与安装方式设置 vi_btm_distance。
params:
  vi_btm_distance:  # 10 mm either side of: type A 3320 (beam) or 4410 (bracket); B-I 2690 or 3750; B-II 3130 or 4190
    default: [3310 mm, 3330 mm]
    text: {en: Coupler face to the antenna's centre, zh: 车钩面至天线中心}
    source: CAMET-04011.3 table 7 (type A car, on a beam)
steps:
  - action: {en: Measure the antenna's position (tables 7 and 8), zh: 测量天线位置（表 7、表 8）}
    expect:
      - {id: distance, discipline: vehicle, between: $vi_btm_distance, text: {en: From the coupler face to its centre, zh: 车钩面至天线中心}}
      - {id: height, discipline: vehicle, between: [165 mm, 240 mm], text: {en: Height above the rail, zh: 距轨面高度}}
      - {id: offset, discipline: vehicle, between: [-5 mm, 5 mm], text: {en: Offset from the track's centre, zh: 相对线路中心的偏移}}
      - {id: roll, discipline: vehicle, between: [-1 deg, 1 deg], text: {en: Tilt about the direction of travel, zh: 绕行车方向的转角}}
      - {id: yaw, discipline: vehicle, between: [-1 deg, 1 deg], text: {en: Turn about the vertical, zh: 绕竖直轴的转角}}
      - {id: pitch, discipline: vehicle, between: [-1 deg, 1 deg], text: {en: Tilt about the cross axis, zh: 绕横向轴的转角}}
  - action: {en: Measure the metal-free space; its own cable and fixings do not count, zh: 测量无金属区，天线自身的电缆与紧固件不计}
    expect:
      - {id: free-a, discipline: vehicle, at_least: 410 mm, text: {en: Dimension a of figure 3, zh: 图 3 的尺寸 a}}
      - {id: free-b, discipline: vehicle, at_least: 50 mm, text: {en: Dimension b of figures 3 and 4, zh: 图 3、图 4 的尺寸 b}}
      - {id: free-c, discipline: vehicle, at_least: 450 mm, text: {en: Dimension c of figure 4, zh: 图 4 的尺寸 c}}
      - {id: noise, discipline: vehicle, text: {en: "No motor, fan, antenna or source of 3 to 5.5 MHz is near", zh: 附近无电机、风机、其他天线及 3～5.5 MHz 干扰源}}
