# Item numbers, classes and case numbers. Cases that are not built in come from your own copy: faoctl import.
checklist: cbtc-ci
title: {en: "CBTC subsystem tests: interlocking", zh: CBTC 子系统测试：联锁}
source: {standard: CAMET-CI}
acceptance: by_class
document_kinds:
  design: {en: Design document, zh: 设计文件}
  assessment: {en: Independent safety assessment, zh: 独立安全评估报告}
  field: {en: Evidence from trials or service, zh: 现场试验或应用记录}
  user: {en: Operator's statement, zh: 用户出具的证明}
items:
  - id: CBTC-CI-B-1
    title: {en: Losing one half of a key unit, zh: 关键单元单系失效}
    class: I
    scenarios: [CBTC-CI-B-1-001]
  - id: CBTC-CI-B-2
    title: {en: Routes for equipped and unequipped trains, zh: 两类列车的进路}
    class: I
    scenarios: [CBTC-CI-B-2-001, CBTC-CI-B-2-002, CBTC-CI-B-2-003]
  - id: CBTC-CI-B-3
    title: {en: Handing over control, zh: 交接控制权}
    class: I
    scenarios: [CBTC-CI-B-3-001]
  - id: CBTC-CI-B-4
    title: {en: Redundant workstations, zh: 控显机双套}
    class: I
    scenarios: [CBTC-CI-B-4-001]
  - id: CBTC-CI-B-5
    title: {en: Workstation shared with the ATS, zh: 与 ATS 共用工作站}
    class: II
    scenarios: [CBTC-CI-B-5-001]
  - id: CBTC-CI-B-6
    title: {en: Redundant input and output layer, zh: 驱采层双套}
    class: II
    scenarios: [CBTC-CI-B-6-001]
  - id: CBTC-CI-B-7
    title: {en: Driving and reading field equipment, zh: 驱动与采集室外设备}
    class: I
    scenarios: [CBTC-CI-B-7-001]
  - id: CBTC-CI-B-8
    title: {en: Object controllers fail safe, zh: 执行单元故障导向安全}
    class: I
    scenarios: [CBTC-CI-B-8-001]
  - id: CBTC-CI-B-9
    title: {en: Redundant links to object controllers, zh: 至执行单元的双通道}
    class: I
    scenarios: [CBTC-CI-B-9-001]
  - id: CBTC-CI-B-10
    title: {en: Redundant object controllers, zh: 执行单元双套}
    class: II
    scenarios: [CBTC-CI-B-10-001]
  - id: CBTC-CI-B-11
    title: {en: Broken or crossed wires, zh: 线缆断开或混接}
    class: I
    scenarios: [CBTC-CI-B-11-001]
  - id: CBTC-CI-B-12
    title: {en: Safe state on a lost link, zh: 失去通信时导向安全}
    class: I
    scenarios: [CBTC-CI-B-12-001]
  - id: CBTC-CI-B-13
    title: {en: Measuring field equipment, zh: 测量室外设备参数}
    class: II
    scenarios: [CBTC-CI-B-13-001]
  - id: CBTC-CI-B-14
    title: {en: Status lamps, zh: 状态灯}
    class: II
    scenarios: [CBTC-CI-B-14-001]
  - id: CBTC-CI-B-15
    title: {en: Faults of neighbouring systems, zh: 相邻系统失效}
    class: I
    scenarios: [CBTC-CI-B-15-001]
  - id: CBTC-CI-B-16
    title: {en: Self-test at start-up, zh: 启动时自检}
    class: I
    scenarios: [CBTC-CI-B-16-001]
  - id: CBTC-CI-B-17
    title: {en: Self-test while running, zh: 运行中自检}
    class: I
    scenarios: [CBTC-CI-B-17-001]
  - id: CBTC-CI-B-18
    title: {en: Locking after a restart, zh: 重启后锁闭}
    class: I
    scenarios: [CBTC-CI-B-18-001]
  - id: CBTC-CI-B-19
    title: {en: What the interlocking is for, zh: 联锁的职能}
    documents: [design]
  - id: CBTC-CI-B-20
    title: {en: Round-the-clock duty, zh: 全天连续工作}
    documents: [design, field, user]
  - id: CBTC-CI-B-21
    title: {en: Layers of the hardware, zh: 硬件分层}
    documents: [design]
  - id: CBTC-CI-B-22
    title: {en: Voting architecture, zh: 表决冗余架构}
    documents: [design, assessment]
  - id: CBTC-CI-B-23
    title: {en: Fail-safe output circuits, zh: 输出电路导向安全}
    documents: [design]
  - id: CBTC-CI-B-24
    title: {en: How relays are driven, zh: 继电器驱动方式}
    documents: [design]
  - id: CBTC-CI-B-25
    title: {en: How relays are read, zh: 继电器采集方式}
    documents: [design]
  - id: CBTC-CI-B-26
    title: {en: Trackside mounting, zh: 轨旁安装}
    documents: [design]
  - id: CBTC-CI-B-27
    title: {en: Software integrity levels, zh: 软件安全等级}
    documents: [design, assessment]
  - id: CBTC-CI-B-28
    title: {en: Software life cycle, zh: 软件开发过程}
    documents: [design, assessment]
  - id: CBTC-CI-B-29
    title: {en: Portable software, zh: 软件可迁移}
    documents: [design]
  - id: CBTC-CI-B-30
    title: {en: Known hazards removed, zh: 已知危险已排除}
    documents: [design]
  - id: CBTC-CI-B-31
    title: {en: Software techniques for safety, zh: 软件安全技术}
    documents: [design, assessment]
  - id: CBTC-CI-B-32
    title: {en: Coding of vital variables, zh: 安全变量编码}
    documents: [design]
  - id: CBTC-CI-B-33
    title: {en: Coding of vital messages, zh: 安全信息码集}
    documents: [design]
  - id: CBTC-CI-B-34
    title: {en: Commands that cannot complete, zh: 无法完成的命令}
    documents: [design]
  - id: CBTC-CI-B-35
    title: {en: Unexpected input or output states, zh: 意外的驱采状态}
    documents: [design]
  - id: CBTC-CI-B-36
    title: {en: Checking of interlocking data, zh: 联锁数据核验}
    documents: [design]
  - id: CBTC-CI-P-1
    title: {en: Reporting to the maintenance system, zh: 向维护系统上报}
    class: I
    scenarios: [CBTC-CI-P-1-001]
  - id: CBTC-CI-P-2
    title: {en: Changeover without disturbance, zh: 主备无扰切换}
    class: I
    scenarios: [CBTC-CI-P-2-001]
  - id: CBTC-CI-P-3
    title: {en: Reliability figures, zh: 可靠性指标}
    documents: [design]
  - id: CBTC-CI-P-4
    title: {en: Availability figures, zh: 可用性指标}
    documents: [design]
  - id: CBTC-CI-P-5
    title: {en: Time to repair, zh: 修复用时}
    documents: [design]
  - id: CBTC-CI-P-6
    title: {en: Safety figures, zh: 安全性指标}
    documents: [design, assessment]
  - id: CBTC-CI-P-7
    title: {en: Processing cycle, zh: 运算周期}
    documents: [design]
  - id: CBTC-CI-P-8
    title: {en: Input cycle, zh: 采集周期}
    documents: [design]
  - id: CBTC-CI-F-1
    title: {en: Logical and physical sections, zh: 逻辑与物理区段}
    class: II
    scenarios: [CBTC-CI-F-1-001]
  - id: CBTC-CI-F-2
    title: {en: Blocking a section, zh: 封锁区段}
    class: I
    scenarios: [CBTC-CI-F-2-001]
  - id: CBTC-CI-F-3
    title: {en: No irregular aspects, zh: 无错乱显示}
    class: I
    scenarios: [CBTC-CI-F-3-001, CBTC-CI-F-3-002, CBTC-CI-F-3-003, CBTC-CI-F-3-004]
  - id: CBTC-CI-F-4
    title: {en: A wrong aspect closes the signal, zh: 显示不符即关信号}
    class: I
    scenarios: [CBTC-CI-F-4-001]
  - id: CBTC-CI-F-5
    title: {en: Signals lit or dark on approach, zh: 随接近列车亮灭灯}
    class: I
    scenarios: [CBTC-CI-F-5-001, CBTC-CI-F-5-002]
  - id: CBTC-CI-F-6
    title: {en: Conditions for staying clear, zh: 保持开放的条件}
    class: I
    scenarios:
      - CBTC-CI-F-6-001
      - CBTC-CI-F-6-002
      - CBTC-CI-F-6-003
      - CBTC-CI-F-6-004
      - CBTC-CI-F-6-005
      - CBTC-CI-F-6-006
      - CBTC-CI-F-6-007
      - CBTC-CI-F-6-008
      - CBTC-CI-F-6-009
      - CBTC-CI-F-6-010
      - CBTC-CI-F-6-011
      - CBTC-CI-F-6-012
  - id: CBTC-CI-F-7
    title: {en: Closing a signal by hand, zh: 手动关信号}
    class: I
    scenarios: [CBTC-CI-F-7-001, CBTC-CI-F-7-002, CBTC-CI-F-7-003, CBTC-CI-F-7-004]
  - id: CBTC-CI-F-8
    title: {en: When a signal clears again by itself, zh: 信号何时自行再开}
    note: {en: The cards of cases 007 and 008 say class II. The item's class decides., zh: 用例 007、008 标为 II 类；判定以项目的类别为准。}
    class: I
    scenarios:
      - CBTC-CI-F-8-001
      - CBTC-CI-F-8-002
      - CBTC-CI-F-8-003
      - CBTC-CI-F-8-004
      - CBTC-CI-F-8-005
      - CBTC-CI-F-8-006
      - CBTC-CI-F-8-007
      - CBTC-CI-F-8-008
      - CBTC-CI-F-8-009
      - CBTC-CI-F-8-010
  - id: CBTC-CI-F-9
    title: {en: Clearing a signal again by hand, zh: 手动再开信号}
    class: I
    scenarios:
      - CBTC-CI-F-9-001
      - CBTC-CI-F-9-002
      - CBTC-CI-F-9-003
      - CBTC-CI-F-9-004
      - CBTC-CI-F-9-005
      - CBTC-CI-F-9-006
      - CBTC-CI-F-9-007
      - CBTC-CI-F-9-008
  - id: CBTC-CI-F-10
    title: {en: Blocking a signal, zh: 封锁信号机}
    class: I
    scenarios: [CBTC-CI-F-10-001]
  - id: CBTC-CI-F-11
    title: {en: Lamp proving, zh: 灯丝断丝检查}
    class: I
    scenarios: [CBTC-CI-F-11-001, CBTC-CI-F-11-002, CBTC-CI-F-11-003, CBTC-CI-F-11-004]
  - id: CBTC-CI-F-15
    title: {en: Lamp test, zh: 试灯}
    class: II
    scenarios: [CBTC-CI-F-15-001]
  - id: CBTC-CI-F-16
    title: {en: Point detection, zh: 道岔表示}
    class: I
    scenarios: [CBTC-CI-F-16-001]
  - id: CBTC-CI-F-17
    title: {en: Moving points, zh: 扳动道岔}
    class: I
    scenarios: [CBTC-CI-F-17-001, CBTC-CI-F-17-002, CBTC-CI-F-17-003, CBTC-CI-F-17-004]
  - id: CBTC-CI-F-18
    title: {en: Points start one after another, zh: 道岔依次启动}
    class: I
    scenarios: [CBTC-CI-F-18-001]
  - id: CBTC-CI-F-19
    title: {en: Coupled points start together, zh: 联动道岔一同启动}
    class: I
    scenarios: [CBTC-CI-F-19-001]
  - id: CBTC-CI-F-20
    title: {en: Locked points stay put, zh: 锁闭的道岔不动}
    class: I
    scenarios: [CBTC-CI-F-20-001, CBTC-CI-F-20-002, CBTC-CI-F-20-003, CBTC-CI-F-20-004]
  - id: CBTC-CI-F-21
    title: {en: Locking single points, zh: 单独锁闭道岔}
    class: I
    scenarios: [CBTC-CI-F-21-001, CBTC-CI-F-21-002]
  - id: CBTC-CI-F-22
    title: {en: Blocking points, zh: 封锁道岔}
    class: I
    scenarios: [CBTC-CI-F-22-001, CBTC-CI-F-22-002, CBTC-CI-F-22-003, CBTC-CI-F-22-004]
  - id: CBTC-CI-F-23
    title: {en: Kinds of route, zh: 进路的种类}
    class: I
    scenarios:
      - CBTC-CI-F-23-001
      - CBTC-CI-F-23-002
      - CBTC-CI-F-23-003
      - CBTC-CI-F-23-004
      - CBTC-CI-F-23-005
  - id: CBTC-CI-F-26
    title: {en: Routes by control level, zh: 按控制级别排路}
    class: I
    scenarios: [CBTC-CI-F-26-001]
  - id: CBTC-CI-F-27
    title: {en: Ways to set a route, zh: 排路的途径}
    class: I
    scenarios: [CBTC-CI-F-27-001, CBTC-CI-F-27-002, CBTC-CI-F-27-003]
  - id: CBTC-CI-F-28
    title: {en: Manual or automatic setting, zh: 人工与自动排路切换}
    class: II
    scenarios: [CBTC-CI-F-28-001, CBTC-CI-F-28-002]
  - id: CBTC-CI-F-29
    title: {en: One operation for all trains, zh: 各类列车操作一致}
    class: I
    scenarios: [CBTC-CI-F-29-001]
  - id: CBTC-CI-F-30
    title: {en: The intended route is chosen, zh: 选出预期进路}
    class: I
    scenarios: [CBTC-CI-F-30-001]
  - id: CBTC-CI-F-31
    title: {en: Conflicting routes, zh: 冲突进路互斥}
    class: I
    scenarios: [CBTC-CI-F-31-001]
  - id: CBTC-CI-F-32
    title: {en: Conditions for setting a route, zh: 排路条件}
    class: I
    scenarios:
      - CBTC-CI-F-32-001
      - CBTC-CI-F-32-002
      - CBTC-CI-F-32-003
      - CBTC-CI-F-32-004
      - CBTC-CI-F-32-005
      - CBTC-CI-F-32-006
  - id: CBTC-CI-F-33
    title: {en: Route locking, zh: 锁闭进路}
    note: {en: The class is that of its case; the table of items gives none., zh: 项目表未给出类别，此处取其用例的类别。}
    class: I
    scenarios: [CBTC-CI-F-33-001]
  - id: CBTC-CI-F-34
    title: {en: Approach locking, zh: 列车接近后的锁闭}
    note: {en: Has no case of its own; that of F-33 tests it., zh: 无单独用例，由 F-33 的用例验证。}
    class: I
    scenarios: [CBTC-CI-F-33-001]
  - id: CBTC-CI-F-35
    title: {en: Direction of traffic, zh: 区间方向}
    class: II
    scenarios: [CBTC-CI-F-35-001]
  - id: CBTC-CI-F-36
    title: {en: Release behind a train, zh: 随车解锁}
    class: I
    scenarios: [CBTC-CI-F-36-001]
  - id: CBTC-CI-F-37
    title: {en: Release behind the last of several trains, zh: 随末车解锁}
    class: I
    scenarios: [CBTC-CI-F-37-001]
  - id: CBTC-CI-F-38
    title: {en: Cancelling a route, zh: 撤销进路}
    class: I
    scenarios: [CBTC-CI-F-38-001]
  - id: CBTC-CI-F-39
    title: {en: Release of an approach-locked route, zh: 接近锁闭后的解锁}
    class: I
    scenarios: [CBTC-CI-F-39-001, CBTC-CI-F-39-002]
  - id: CBTC-CI-F-40
    title: {en: No release ahead of a train, zh: 车前不得解锁}
    class: I
    scenarios: [CBTC-CI-F-40-001]
  - id: CBTC-CI-F-41
    title: {en: Emergency release of a section, zh: 区段故障后解锁}
    class: I
    scenarios: [CBTC-CI-F-41-001]
  - id: CBTC-CI-F-42
    title: {en: No release within an authority, zh: 授权范围内不得解锁}
    class: I
    scenarios: [CBTC-CI-F-42-001]
  - id: CBTC-CI-F-43
    title: {en: Locking kept when position is lost, zh: 失去定位时保持锁闭}
    class: I
    scenarios: [CBTC-CI-F-43-001, CBTC-CI-F-43-002, CBTC-CI-F-43-003]
  - id: CBTC-CI-F-44
    title: {en: Fleeted routes, zh: 连续通过进路}
    class: II
    scenarios: [CBTC-CI-F-44-001]
  - id: CBTC-CI-F-45
    title: {en: Automatic signals, zh: 信号自动开放}
    class: II
    scenarios: [CBTC-CI-F-45-001]
  - id: CBTC-CI-F-46
    title: {en: Turn-back cycles, zh: 循环折返进路}
    class: I
    scenarios: [CBTC-CI-F-46-001, CBTC-CI-F-46-002]
  - id: CBTC-CI-F-47
    title: {en: Call-on routes, zh: 引导接车}
    class: I
    scenarios: [CBTC-CI-F-47-001, CBTC-CI-F-47-002, CBTC-CI-F-47-003]
  - id: CBTC-CI-F-48
    title: {en: Call-on with all points locked, zh: 全咽喉锁闭引导}
    class: II
    scenarios: [CBTC-CI-F-48-001, CBTC-CI-F-48-002]
  - id: CBTC-CI-F-49
    title: {en: Choice of overlaps, zh: 可选的保护区段}
    class: I
    scenarios: [CBTC-CI-F-49-001, CBTC-CI-F-49-002]
  - id: CBTC-CI-F-50
    title: {en: Overlap and the onward route, zh: 保护区段与后续进路}
    class: I
    scenarios: [CBTC-CI-F-50-001]
  - id: CBTC-CI-F-51
    title: {en: No overlap for shunting, zh: 调车不带保护区段}
    class: I
    scenarios: [CBTC-CI-F-51-001]
  - id: CBTC-CI-F-52
    title: {en: Overlap for an unequipped train, zh: 非 CBTC 列车的保护区段}
    class: I
    scenarios: [CBTC-CI-F-52-001, CBTC-CI-F-52-002]
  - id: CBTC-CI-F-53
    title: {en: Overlap for a CBTC train, zh: CBTC 列车的保护区段}
    class: I
    scenarios: [CBTC-CI-F-53-001, CBTC-CI-F-53-002, CBTC-CI-F-53-003]
  - id: CBTC-CI-F-54
    title: {en: Overlaps in several directions, zh: 多个方向的保护区段}
    class: I
    scenarios: [CBTC-CI-F-54-001, CBTC-CI-F-54-002]
  - id: CBTC-CI-F-55
    title: {en: An overlap on its own, zh: 单独办理保护区段}
    class: II
    scenarios: [CBTC-CI-F-55-001]
  - id: CBTC-CI-F-56
    title: {en: Locking an overlap, zh: 锁闭保护区段}
    class: I
    scenarios: [CBTC-CI-F-56-001]
  - id: CBTC-CI-F-57
    title: {en: Overlap released after the stop, zh: 停稳后释放保护区段}
    class: I
    scenarios: [CBTC-CI-F-57-001, CBTC-CI-F-57-002]
  - id: CBTC-CI-F-58
    title: {en: Overlap released with the onward route, zh: 随后续进路释放保护区段}
    class: I
    scenarios: [CBTC-CI-F-58-001, CBTC-CI-F-58-002, CBTC-CI-F-58-003, CBTC-CI-F-58-004]
  - id: CBTC-CI-F-59
    title: {en: Overlap released with its route, zh: 随主进路释放保护区段}
    class: I
    scenarios:
      - CBTC-CI-F-59-001
      - CBTC-CI-F-59-002
      - CBTC-CI-F-59-003
      - CBTC-CI-F-59-004
      - CBTC-CI-F-59-005
      - CBTC-CI-F-59-006
  - id: CBTC-CI-F-60
    title: {en: "Signal module: wiring", zh: 信号模块：接线}
    class: I
    scenarios: [CBTC-CI-F-60-001]
  - id: CBTC-CI-F-61
    title: {en: "Signal module: kinds of signal", zh: 信号模块：适用机型}
    class: I
    scenarios: [CBTC-CI-F-61-001, CBTC-CI-F-61-002, CBTC-CI-F-61-003, CBTC-CI-F-61-004]
  - id: CBTC-CI-F-62
    title: {en: "Signal module: change of aspect", zh: 信号模块：变换显示}
    class: I
    scenarios: [CBTC-CI-F-62-001, CBTC-CI-F-62-002]
  - id: CBTC-CI-F-63
    title: {en: "Signal module: on failure", zh: 信号模块：失效时}
    class: I
    scenarios: [CBTC-CI-F-63-001]
  - id: CBTC-CI-F-64
    title: {en: "Point module: wiring", zh: 道岔模块：接线}
    class: I
    scenarios: [CBTC-CI-F-64-001]
  - id: CBTC-CI-F-65
    title: {en: "Point module: kinds of machine", zh: 道岔模块：适用机型}
    class: I
    scenarios: [CBTC-CI-F-65-001, CBTC-CI-F-65-002]
  - id: CBTC-CI-F-66
    title: {en: "Point module: detection", zh: 道岔模块：位置采集}
    class: I
    scenarios: [CBTC-CI-F-66-001]
  - id: CBTC-CI-F-67
    title: {en: "Point module: throwing", zh: 道岔模块：转换}
    class: I
    scenarios: [CBTC-CI-F-67-001]
  - id: CBTC-CI-F-68
    title: {en: "Point module: detection while moving", zh: 道岔模块：转换中的表示}
    class: I
    scenarios: [CBTC-CI-F-68-001]
  - id: CBTC-CI-F-69
    title: {en: "Point module: reversal in mid-stroke", zh: 道岔模块：中途反转}
    class: I
    scenarios: [CBTC-CI-F-69-001, CBTC-CI-F-69-002]
  - id: CBTC-CI-F-70
    title: {en: "Point module: lost phase", zh: 道岔模块：缺相}
    class: I
    scenarios: [CBTC-CI-F-70-001]
  - id: CBTC-CI-F-71
    title: {en: "Point module: time-out", zh: 道岔模块：超时}
    class: I
    scenarios: [CBTC-CI-F-71-001]
  - id: CBTC-CI-F-72
    title: {en: "Point module: already in position", zh: 道岔模块：已在位}
    class: I
    scenarios: [CBTC-CI-F-72-001]
  - id: CBTC-CI-F-73
    title: {en: "Point module: several machines", zh: 道岔模块：多台转辙机}
    class: I
    scenarios: [CBTC-CI-F-73-001, CBTC-CI-F-73-002]
  - id: CBTC-CI-F-74
    title: {en: "Track circuit module: wiring", zh: 轨道模块：接线}
    class: I
    scenarios: [CBTC-CI-F-74-001]
  - id: CBTC-CI-F-75
    title: {en: "Track circuit module: kinds of circuit", zh: 轨道模块：适用制式}
    class: I
    scenarios: [CBTC-CI-F-75-001]
  - id: CBTC-CI-F-76
    title: {en: "Track circuit module: occupancy", zh: 轨道模块：占用判断}
    class: I
    scenarios: [CBTC-CI-F-76-001, CBTC-CI-F-76-002]
  - id: CBTC-CI-F-77
    title: {en: "Digital module: interfaces", zh: 开关量模块：接口}
    class: I
    scenarios: [CBTC-CI-F-77-001]
  - id: CBTC-CI-F-78
    title: {en: "Digital module: inputs", zh: 开关量模块：输入}
    note: {en: Has no case of its own; that of F-77 tests it., zh: 无单独用例，由 F-77 的用例验证。}
    class: I
    scenarios: [CBTC-CI-F-77-001]
  - id: CBTC-CI-F-79
    title: {en: "Digital module: outputs", zh: 开关量模块：输出}
    class: I
    scenarios: [CBTC-CI-F-79-001]
  - id: CBTC-CI-F-80
    title: {en: "Digital module: voltage range", zh: 开关量模块：电压范围}
    class: II
    scenarios: [CBTC-CI-F-80-001]
  - id: CBTC-CI-F-81
    title: {en: Logging and replay, zh: 日志与重放}
    class: I
    scenarios: [CBTC-CI-F-81-001]
  - id: CBTC-CI-F-82
    title: {en: Analogue monitoring, zh: 监测模拟量}
    class: II
    scenarios: [CBTC-CI-F-82-001]
  - id: CBTC-CI-F-83
    title: {en: Locating faults, zh: 故障定位}
    class: I
    scenarios: [CBTC-CI-F-83-001]
  - id: CBTC-CI-F-84
    title: {en: Alarm levels, zh: 报警等级}
    class: I
    scenarios: [CBTC-CI-F-84-001]
  - id: CBTC-CI-F-85
    title: {en: Software versions shown, zh: 显示软件版本}
    class: I
    scenarios: [CBTC-CI-F-85-001]
  - id: CBTC-CI-F-86
    title: {en: Clock follows the ATS, zh: 与 ATS 对时}
    class: I
    scenarios: [CBTC-CI-F-86-001]
  - id: CBTC-CI-F-87
    title: {en: Platform emergency stop, zh: 站台急停}
    class: I
    scenarios: [CBTC-CI-F-87-001, CBTC-CI-F-87-002, CBTC-CI-F-87-003, CBTC-CI-F-87-004]
  - id: CBTC-CI-F-88
    title: {en: Platform doors and signals, zh: 站台门与信号}
    class: I
    scenarios: [CBTC-CI-F-88-001, CBTC-CI-F-88-002, CBTC-CI-F-88-003, CBTC-CI-F-88-004]
  - id: CBTC-CI-F-89
    title: {en: Commands to platform doors, zh: 向站台门发令}
    class: I
    scenarios: [CBTC-CI-F-89-001]
  - id: CBTC-CI-F-90
    title: {en: Gap detection, zh: 间隙检测}
    class: III
    scenarios: [CBTC-CI-F-90-001]
  - id: CBTC-CI-F-91
    title: {en: Platform doors open unexpectedly, zh: 站台门意外开启}
    class: I
    scenarios: [CBTC-CI-F-91-001]
  - id: CBTC-CI-F-92
    title: {en: Holding a train, zh: 扣停列车}
    class: I
    scenarios: [CBTC-CI-F-92-001, CBTC-CI-F-92-002]
  - id: CBTC-CI-F-93
    title: {en: Flood gate interface, zh: 防淹门接口}
    class: I
    scenarios: [CBTC-CI-F-93-001, CBTC-CI-F-93-002]
  - id: CBTC-CI-F-94
    title: {en: Unmanned turn-back button, zh: 无人折返按钮}
    class: I
    scenarios: [CBTC-CI-F-94-001]
  - id: CBTC-CI-F-95
    title: {en: Restrictions in degraded modes, zh: 降级时的限速}
    class: I
    scenarios: [CBTC-CI-F-95-001, CBTC-CI-F-95-002, CBTC-CI-F-95-003]
  - id: CBTC-CI-F-96
    title: {en: Shunting without a route, zh: 不排进路的调车}
    class: I
    scenarios: [CBTC-CI-F-96-001, CBTC-CI-F-96-002, CBTC-CI-F-96-003, CBTC-CI-F-96-004]
  - id: CBTC-CI-F-97
    title: {en: Depot doors and routes, zh: 库门与进路}
    class: III
    scenarios: [CBTC-CI-F-97-001, CBTC-CI-F-97-002]
  - id: CBTC-CI-F-98
    title: {en: Depot door commands and state, zh: 库门的命令与状态}
    class: III
    scenarios: [CBTC-CI-F-98-001, CBTC-CI-F-98-002]
  - id: CBTC-CI-F-99
    title: {en: Staff protection switch, zh: 人员防护开关}
    class: III
    scenarios: [CBTC-CI-F-99-001, CBTC-CI-F-99-002]
  - id: CBTC-CI-F-100
    title: {en: "Wash plant: interface", zh: 洗车机：接口}
    class: III
    scenarios: [CBTC-CI-F-100-001]
  - id: CBTC-CI-F-101
    title: {en: "Wash plant: routes", zh: 洗车机：进路}
    class: III
    scenarios: [CBTC-CI-F-101-001, CBTC-CI-F-101-002, CBTC-CI-F-101-003]
  - id: CBTC-CI-F-102
    title: {en: "Wash plant: messages to the ATP", zh: 洗车机：与 ATP 互传}
    class: III
    scenarios: [CBTC-CI-F-102-001]
  - id: CBTC-CI-F-103
    title: {en: Buttons on the platform, zh: 站台按钮}
    class: III
    scenarios: [CBTC-CI-F-103-001]
  - id: CBTC-CI-F-104
    title: {en: How long records are kept, zh: 记录保存时长}
    documents: [design]
  - id: CBTC-CI-I-1
    title: {en: "Wayside ATP: transport", zh: 地面 ATP：传输}
    class: II
    scenarios: [CBTC-CI-I-1-001]
  - id: CBTC-CI-I-2
    title: {en: "Wayside ATP: timing", zh: 地面 ATP：收发时机}
    class: I
    scenarios: [CBTC-CI-I-2-001]
  - id: CBTC-CI-I-3
    title: {en: "Wayside ATP: what is sent", zh: 地面 ATP：发送内容}
    class: I
    scenarios: [CBTC-CI-I-3-001]
  - id: CBTC-CI-I-4
    title: {en: "Wayside ATP: what is received", zh: 地面 ATP：接收内容}
    class: I
    scenarios: [CBTC-CI-I-4-001]
  - id: CBTC-CI-I-5
    title: {en: "On-board ATP: transport", zh: 车载 ATP：传输}
    class: I
    scenarios: [CBTC-CI-I-5-001]
  - id: CBTC-CI-I-6
    title: {en: "On-board ATP: timing", zh: 车载 ATP：收发时机}
    class: I
    scenarios: [CBTC-CI-I-6-001]
  - id: CBTC-CI-I-7
    title: {en: "On-board ATP: what is sent", zh: 车载 ATP：发送内容}
    class: I
    scenarios: [CBTC-CI-I-7-001]
  - id: CBTC-CI-I-8
    title: {en: "On-board ATP: what is received", zh: 车载 ATP：接收内容}
    class: I
    scenarios: [CBTC-CI-I-8-001]
  - id: CBTC-CI-I-9
    title: {en: "ATS: transport", zh: ATS：传输}
    class: II
    scenarios: [CBTC-CI-I-9-001]
  - id: CBTC-CI-I-10
    title: {en: "ATS: timing", zh: ATS：收发时机}
    class: I
    scenarios: [CBTC-CI-I-10-001]
  - id: CBTC-CI-I-11
    title: {en: "ATS: what is sent", zh: ATS：发送内容}
    class: I
    scenarios: [CBTC-CI-I-11-001]
  - id: CBTC-CI-I-12
    title: {en: "ATS: what is received", zh: ATS：接收内容}
    class: I
    scenarios: [CBTC-CI-I-12-001]
  - id: CBTC-CI-I-13
    title: {en: "Next interlocking: transport", zh: 邻站联锁：传输}
    class: I
    scenarios: [CBTC-CI-I-13-001]
  - id: CBTC-CI-I-14
    title: {en: "Next interlocking: timing", zh: 邻站联锁：收发时机}
    class: I
    scenarios: [CBTC-CI-I-14-001]
  - id: CBTC-CI-I-15
    title: {en: "Next interlocking: content", zh: 邻站联锁：内容}
    class: I
    scenarios: [CBTC-CI-I-15-001]
  - id: CBTC-CI-I-16
    title: {en: "Next interlocking: hard wires", zh: 邻站联锁：硬线}
    class: I
    scenarios: [CBTC-CI-I-16-001]
  - id: CBTC-CI-I-17
    title: {en: "Maintenance system: transport", zh: 维护系统：传输}
    class: II
    scenarios: [CBTC-CI-I-17-001]
  - id: CBTC-CI-I-18
    title: {en: "Maintenance system: what is sent", zh: 维护系统：发送内容}
    class: II
    scenarios: [CBTC-CI-I-18-001]
  - id: CBTC-CI-I-19
    title: {en: "Signals: hard wires", zh: 信号机：硬线}
    class: I
    scenarios: [CBTC-CI-I-19-001]
  - id: CBTC-CI-I-20
    title: {en: "Signals: current monitoring", zh: 信号机：电流监测}
    class: II
    scenarios: [CBTC-CI-I-20-001]
  - id: CBTC-CI-I-21
    title: {en: "Signals: supply", zh: 信号机：供电}
    class: I
    scenarios: [CBTC-CI-I-21-001]
  - id: CBTC-CI-I-22
    title: {en: "Point machines: hard wires", zh: 转辙机：硬线}
    class: I
    scenarios: [CBTC-CI-I-22-001]
  - id: CBTC-CI-I-23
    title: {en: "Point machines: detection", zh: 转辙机：表示}
    class: I
    scenarios: [CBTC-CI-I-23-001]
  - id: CBTC-CI-I-24
    title: {en: "Point machines: supply", zh: 转辙机：供电}
    class: I
    scenarios: [CBTC-CI-I-24-001]
  - id: CBTC-CI-I-25
    title: {en: "Track circuits: hard wires", zh: 轨道电路：硬线}
    class: I
    scenarios: [CBTC-CI-I-25-001]
  - id: CBTC-CI-I-26
    title: {en: "Track circuits: supply", zh: 轨道电路：供电}
    class: I
    scenarios: [CBTC-CI-I-26-001]
  - id: CBTC-CI-I-27
    title: {en: Axle counters, zh: 计轴设备}
    class: I
    scenarios: [CBTC-CI-I-27-001, CBTC-CI-I-27-002]
  - id: CBTC-CI-I-28
    title: {en: Wiring to flood gates and platform doors, zh: 至防淹门、站台门的接线}
    class: III
    scenarios: [CBTC-CI-I-28-001]
  - id: CBTC-CI-I-29
    title: {en: "Wiring to depot doors, SPKS and wash plant", zh: 至库门、SPKS、洗车机的接线}
    class: III
    scenarios: [CBTC-CI-I-29-001]
  - id: CBTC-CI-I-30
    title: {en: Vital interface relays, zh: 接口用安全继电器}
    documents: [design]
  - id: CBTC-CI-I-31
    title: {en: Separate cables to platform doors, zh: 站台门电缆分设}
    documents: [design]
