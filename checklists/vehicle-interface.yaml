# The standard sets no scope. Wiring and fitting can go wrong in any cab, so those are owed on each; how the train
# brakes and pulls is a matter of its design, so those are owed from both ends of one train.
checklist: vehicle-interface
title: {en: Interface between the ATP/ATO and the vehicle, zh: 车载 ATP/ATO 与车辆接口}
source: {standard: CAMET-04011.3}
items:
  - {id: "5.1", scenarios: VI-5.1, scope: &each_cab [{every: [train, cab], each_scenario: true}], title: {en: Voltage levels, zh: 电平电压}}
  - {id: "5.2", scenarios: [VI-5.2-1, VI-5.2-2], scope: *each_cab, title: {en: Inputs, zh: 输入信号}}
  - {id: "5.3", scenarios: [VI-5.3-1, VI-5.3-2], scope: *each_cab, title: {en: Outputs, zh: 输出信号}}
  - {id: "6.2", scenarios: VI-6.2, scope: *each_cab, title: {en: Cabinet and display, zh: 主机与显示器}}
  - {id: "6.3.1", scenarios: VI-6.3.1, scope: *each_cab, title: {en: Balise antenna, zh: BTM 天线}}
  - {id: "6.3.2", scenarios: VI-6.3.2, scope: *each_cab, title: {en: Wheel speed sensors, zh: 转速传感器}}
  - {id: "6.3.3", scenarios: VI-6.3.3, scope: *each_cab, title: {en: Doppler radars, zh: 多普勒雷达}}
  - {id: "6.3.4", scenarios: VI-6.3.4, scope: *each_cab, title: {en: Accelerometer, zh: 加速度传感器}}
  - {id: "6.4.1", scenarios: VI-6.4.1, scope: *each_cab, title: {en: Free-wave antennas, zh: 自由波天线}}
  - {id: "6.4.2", scenarios: VI-6.4.2, scope: *each_cab, title: {en: Waveguide antennas, zh: 波导天线}}
  - {id: "6.4.3", scenarios: VI-6.4.3, scope: *each_cab, title: {en: Leaky-feeder antennas, zh: 漏缆天线}}
  - {id: "6.5", scenarios: VI-6.5, scope: *each_cab, title: {en: Cables, zh: 电缆}}
  - {id: A.1, scenarios: VI-A.1, scope: *each_cab, title: {en: Paired relays, zh: 双路继电器时差}}
  - {id: A.2, scenarios: VI-A.2, scope: &one_train [{every: cab, same: train}], title: {en: Currents and the loop, zh: 电流与电流环}}
  - {id: A.3, scenarios: VI-A.3, scope: *one_train, title: {en: Emergency brake times, zh: 紧急制动时间}}
  - {id: A.4, scenarios: VI-A.4, scope: *one_train, title: {en: Service brake times, zh: 常用制动时间}}
  - {id: A.5, scenarios: VI-A.5, scope: *one_train, title: {en: Traction times, zh: 牵引时间}}
  - {id: A.6, scenarios: VI-A.6, scope: *each_cab, title: {en: Door commands and times, zh: 门指令与时间}}
  - {id: A-rates, scenarios: VI-A-rates, scope: *one_train, title: {en: Rates from the traces, zh: 加减速度指标}}
