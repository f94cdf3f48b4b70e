# Item numbers, classes and case numbers. Cases that are not built in come from your own copy: faoctl import.
checklist: cbtc-atp
title: {en: "CBTC subsystem tests: ATP", zh: CBTC 子系统测试：ATP}
source: {standard: CAMET-ATP}
acceptance: by_class
document_kinds:
  design: {en: Design document, zh: 设计文件}
  assessment: {en: Independent safety assessment, zh: 独立安全评估报告}
  field: {en: Evidence from trials or service, zh: 现场试验或应用记录}
  user: {en: Operator's statement, zh: 用户出具的证明}
  self_test: {en: Supplier's test report, zh: 供货商自测报告}
items:
  - id: CBTC-ATP-B-1
    title: {en: Keeping trains apart, zh: 保持列车间隔}
    class: I
    scenarios: [CBTC-ATP-B-1-001, CBTC-ATP-B-1-002]
  - id: CBTC-ATP-B-2
    title: {en: Overspeed at each control level, zh: 各级别下的超速制动}
    class: I
    scenarios: [CBTC-ATP-B-2-001, CBTC-ATP-B-2-002, CBTC-ATP-B-2-003]
  - id: CBTC-ATP-B-3
    title: {en: Door supervision, zh: 监督车门}
    class: I
    scenarios:
      - CBTC-ATP-B-3-001
      - CBTC-ATP-B-3-002
      - CBTC-ATP-B-3-003
      - CBTC-ATP-B-3-004
      - CBTC-ATP-B-3-005
      - CBTC-ATP-B-3-006
  - id: CBTC-ATP-B-4
    title: {en: Fixed formation in both directions, zh: 固定编组正反向行车}
    class: I
    scenarios: [CBTC-ATP-B-4-001]
  - id: CBTC-ATP-B-5
    title: {en: Other formations in both directions, zh: 多种编组正反向行车}
    class: II
    scenarios: [CBTC-ATP-B-5-001]
  - id: CBTC-ATP-B-6
    title: {en: Mixed formations on one line, zh: 多种编组共线}
    class: II
    scenarios: [CBTC-ATP-B-6-001]
  - id: CBTC-ATP-B-7
    title: {en: Following a train of another type, zh: 异型列车追踪}
    class: I
    scenarios: [CBTC-ATP-B-7-001]
  - id: CBTC-ATP-B-8
    title: {en: Two sources of train position, zh: 列车位置双来源}
    class: I
    scenarios: [CBTC-ATP-B-8-001]
  - id: CBTC-ATP-B-9
    title: {en: Handover between zone controllers, zh: 跨区域控制器交接}
    class: I
    scenarios: [CBTC-ATP-B-9-001]
  - id: CBTC-ATP-B-10
    title: {en: Running under CBTC, zh: 连续式级别行车}
    class: I
    scenarios: [CBTC-ATP-B-10-001]
  - id: CBTC-ATP-B-11
    title: {en: Running under intermittent ATP, zh: 点式级别行车}
    class: I
    scenarios: [CBTC-ATP-B-11-001]
  - id: CBTC-ATP-B-12
    title: {en: Running under interlocking only, zh: 联锁级别行车}
    class: I
    scenarios: [CBTC-ATP-B-12-001]
  - id: CBTC-ATP-B-13
    title: {en: The driving modes on offer, zh: 可用的驾驶模式}
    class: I
    scenarios: [CBTC-ATP-B-13-001]
  - id: CBTC-ATP-B-14
    title: {en: Cutting out the ATP, zh: 切除车载防护}
    class: I
    scenarios: [CBTC-ATP-B-14-001]
  - id: CBTC-ATP-B-15
    title: {en: Turn-back with no driver, zh: 无司机折返}
    class: I
    scenarios: [CBTC-ATP-B-15-001]
  - id: CBTC-ATP-B-16
    title: {en: Overspeed in the depot, zh: 场段内超速制动}
    class: I
    scenarios: [CBTC-ATP-B-16-001]
  - id: CBTC-ATP-B-17
    title: {en: Clocks follow the ATS, zh: 与 ATS 对时}
    class: I
    scenarios: [CBTC-ATP-B-17-001]
  - id: CBTC-ATP-B-18
    title: {en: Round-the-clock duty, zh: 全天连续工作}
    documents: [design, field, user]
  - id: CBTC-ATP-B-19
    title: {en: On-board sets per train, zh: 每列车的车载设备套数}
    documents: [design]
  - id: CBTC-ATP-B-20
    title: {en: Cab display and controls, zh: 司机台显示与按钮}
    documents: [design]
  - id: CBTC-ATP-B-21
    title: {en: On-board switches and lamps, zh: 车载开关与指示灯}
    documents: [design]
  - id: CBTC-ATP-B-22
    title: {en: Mounting of the equipment, zh: 设备的安装}
    documents: [design, field]
  - id: CBTC-ATP-P-1
    title: {en: Local or remote diagnosis, zh: 本地或远程诊断}
    class: I
    scenarios: [CBTC-ATP-P-1-001]
  - id: CBTC-ATP-P-2
    title: {en: Event recording, zh: 运行数据留存}
    class: I
    scenarios: [CBTC-ATP-P-2-001]
  - id: CBTC-ATP-P-3
    title: {en: Reading out the records, zh: 导出记录}
    class: I
    scenarios: [CBTC-ATP-P-3-001]
  - id: CBTC-ATP-P-4
    title: {en: Safety integrity level 4, zh: 安全完整性 4 级}
    documents: [design, assessment]
  - id: CBTC-ATP-P-5
    title: {en: Fail-safe design, zh: 故障导向安全的设计}
    documents: [design, assessment]
  - id: CBTC-ATP-P-6
    title: {en: Voting architecture, zh: 表决冗余架构}
    documents: [design, assessment]
  - id: CBTC-ATP-P-7
    title: {en: Safe communication, zh: 安全通信}
    documents: [design, assessment]
  - id: CBTC-ATP-P-8
    title: {en: On-board MTBF, zh: 车载设备 MTBF}
    documents: [design]
  - id: CBTC-ATP-P-9
    title: {en: Wayside MTBF, zh: 地面设备 MTBF}
    documents: [design]
  - id: CBTC-ATP-P-10
    title: {en: Availability, zh: 可用度}
    documents: [design, assessment]
  - id: CBTC-ATP-P-11
    title: {en: Design life, zh: 使用年限}
    documents: [design]
  - id: CBTC-ATP-P-12
    title: {en: Time to repair, zh: 修复用时}
    documents: [design]
  - id: CBTC-ATP-P-13
    title: {en: Design headway and journey speed, zh: 间隔与旅速的设计值}
    documents: [design, field, user]
  - id: CBTC-ATP-P-14
    title: {en: Response times, zh: 各项响应用时}
    documents: [design]
  - id: CBTC-ATP-P-15
    title: {en: On-board start-up time, zh: 车载启动用时}
    documents: [design, self_test]
  - id: CBTC-ATP-F-1
    title: {en: "Speed, position and direction", zh: 测速、定位与判向}
    class: I
    scenarios: [CBTC-ATP-F-1-001]
  - id: CBTC-ATP-F-2
    title: {en: Redundant speed sensors, zh: 多路测速}
    class: I
    scenarios: [CBTC-ATP-F-2-001]
  - id: CBTC-ATP-F-3
    title: {en: Cross-check of speeds, zh: 速度互校}
    class: I
    scenarios: [CBTC-ATP-F-3-001]
  - id: CBTC-ATP-F-4
    title: {en: Accuracy of speed, zh: 测速准确度}
    class: I
    scenarios: [CBTC-ATP-F-4-001]
  - id: CBTC-ATP-F-5
    title: {en: First position fix, zh: 建立定位}
    class: I
    scenarios: [CBTC-ATP-F-5-001, CBTC-ATP-F-5-002, CBTC-ATP-F-5-003]
  - id: CBTC-ATP-F-6
    title: {en: Slip and slide, zh: 识别空转与滑行}
    class: I
    scenarios: [CBTC-ATP-F-6-001]
  - id: CBTC-ATP-F-7
    title: {en: Correction at balises, zh: 过应答器校正误差}
    class: I
    scenarios: [CBTC-ATP-F-7-001]
  - id: CBTC-ATP-F-8
    title: {en: Wheel diameter calibration, zh: 轮径校准}
    note: {en: Two cases bear the number 001; the second is 001-2 here., zh: 两个用例的编号均为 001，后一个在此记为 001-2。}
    class: II
    scenarios: [CBTC-ATP-F-8-001, CBTC-ATP-F-8-001-2]
  - id: CBTC-ATP-F-9
    title: {en: Standstill detection, zh: 判定停稳}
    class: I
    scenarios: [CBTC-ATP-F-9-001]
  - id: CBTC-ATP-F-10
    title: {en: Accuracy of position, zh: 定位准确度}
    class: I
    scenarios: [CBTC-ATP-F-10-001]
  - id: CBTC-ATP-F-11
    title: {en: Braking curve, zh: 防护曲线}
    class: I
    scenarios: [CBTC-ATP-F-11-001]
  - id: CBTC-ATP-F-12
    title: {en: Within the limit and the authority, zh: 不超限速、不越授权}
    class: I
    scenarios: [CBTC-ATP-F-12-001, CBTC-ATP-F-12-002]
  - id: CBTC-ATP-F-13
    title: {en: Emergency brake held to a stop, zh: 紧急制动保持至停稳}
    class: I
    scenarios: [CBTC-ATP-F-13-001]
  - id: CBTC-ATP-F-14
    title: {en: Emergency brake releases itself, zh: 紧急制动自行解除}
    class: II
    scenarios: [CBTC-ATP-F-14-001]
  - id: CBTC-ATP-F-15
    title: {en: Service brake intervention, zh: 常用制动干预}
    class: II
    scenarios: [CBTC-ATP-F-15-001]
  - id: CBTC-ATP-F-16
    title: {en: Managing temporary restrictions, zh: 临时限速的管理}
    class: I
    scenarios: [CBTC-ATP-F-16-001]
  - id: CBTC-ATP-F-17
    title: {en: Obeying a temporary restriction, zh: 遵守临时限速}
    class: I
    scenarios: [CBTC-ATP-F-17-001]
  - id: CBTC-ATP-F-18
    title: {en: Restriction server's link to the ATS, zh: 限速设备与 ATS 的通信}
    class: I
    scenarios: [CBTC-ATP-F-18-001]
  - id: CBTC-ATP-F-19
    title: {en: Restrictions after a restart, zh: 重启后的临时限速}
    class: I
    scenarios: [CBTC-ATP-F-19-001]
  - id: CBTC-ATP-F-20
    title: {en: Working out the authority, zh: 计算移动授权}
    class: I
    scenarios:
      - CBTC-ATP-F-20-001
      - CBTC-ATP-F-20-002
      - CBTC-ATP-F-20-003
      - CBTC-ATP-F-20-004
      - CBTC-ATP-F-20-005
      - CBTC-ATP-F-20-006
      - CBTC-ATP-F-20-007
  - id: CBTC-ATP-F-21
    title: {en: Issuing the authority, zh: 下发移动授权}
    class: I
    scenarios: [CBTC-ATP-F-21-001]
  - id: CBTC-ATP-F-22
    title: {en: Conditions for entering CBTC, zh: 升入 CBTC 的条件}
    class: I
    scenarios: [CBTC-ATP-F-22-001, CBTC-ATP-F-22-002]
  - id: CBTC-ATP-F-23
    title: {en: A shortened authority, zh: 授权回缩}
    class: I
    scenarios: [CBTC-ATP-F-23-001]
  - id: CBTC-ATP-F-24
    title: {en: Expiry of an intermittent authority, zh: 点式授权过期}
    class: I
    scenarios: [CBTC-ATP-F-24-001]
  - id: CBTC-ATP-F-25
    title: {en: Expiry of CBTC messages, zh: CBTC 报文过期}
    class: I
    scenarios: [CBTC-ATP-F-25-001]
  - id: CBTC-ATP-F-26
    title: {en: Braking on overspeed, zh: 超速即制动}
    class: I
    scenarios: [CBTC-ATP-F-26-001]
  - id: CBTC-ATP-F-27
    title: {en: The lowest limit applies, zh: 取最严限速}
    class: I
    scenarios:
      - CBTC-ATP-F-27-001
      - CBTC-ATP-F-27-002
      - CBTC-ATP-F-27-003
      - CBTC-ATP-F-27-004
      - CBTC-ATP-F-27-005
      - CBTC-ATP-F-27-006
  - id: CBTC-ATP-F-28
    title: {en: Speed along a platform, zh: 进站速度}
    class: I
    scenarios: [CBTC-ATP-F-28-001, CBTC-ATP-F-28-002]
  - id: CBTC-ATP-F-29
    title: {en: Starting against a red signal, zh: 红灯下误动车}
    class: I
    scenarios: [CBTC-ATP-F-29-001, CBTC-ATP-F-29-002]
  - id: CBTC-ATP-F-30
    title: {en: Signal check before leaving a platform, zh: 点式发车前核对信号}
    class: II
    scenarios: [CBTC-ATP-F-30-001]
  - id: CBTC-ATP-F-31
    title: {en: Confirming the release speed, zh: 确认开口速度}
    class: I
    scenarios: [CBTC-ATP-F-31-001]
  - id: CBTC-ATP-F-32
    title: {en: Safe separation, zh: 安全分隔}
    class: I
    scenarios: [CBTC-ATP-F-32-001]
  - id: CBTC-ATP-F-33
    title: {en: Following another train, zh: 跟随前车}
    class: I
    scenarios: [CBTC-ATP-F-33-001]
  - id: CBTC-ATP-F-34
    title: {en: Track occupancy and train location, zh: 占用检测与列车定位}
    class: I
    scenarios: [CBTC-ATP-F-34-001]
  - id: CBTC-ATP-F-35
    title: {en: Leader stops dead, zh: 前车骤停}
    class: I
    scenarios: [CBTC-ATP-F-35-001]
  - id: CBTC-ATP-F-36
    title: {en: Following a train in RM, zh: 跟随 RM 列车}
    class: I
    scenarios: [CBTC-ATP-F-36-001]
  - id: CBTC-ATP-F-37
    title: {en: Separation in mixed traffic, zh: 混跑时的间隔}
    class: I
    scenarios: [CBTC-ATP-F-37-001]
  - id: CBTC-ATP-F-38
    title: {en: Rollback, zh: 溜车制动}
    class: I
    scenarios: [CBTC-ATP-F-38-001, CBTC-ATP-F-38-002, CBTC-ATP-F-38-003]
  - id: CBTC-ATP-F-39
    title: {en: Hold at a platform, zh: 扣车时禁止发车}
    class: I
    scenarios: [CBTC-ATP-F-39-001]
  - id: CBTC-ATP-F-40
    title: {en: Conditions for entering a platform, zh: 进入站台的条件}
    class: I
    scenarios: [CBTC-ATP-F-40-001, CBTC-ATP-F-40-002]
  - id: CBTC-ATP-F-41
    title: {en: Room to clear the platform, zh: 授权足以出清站台}
    class: II
    scenarios: [CBTC-ATP-F-41-001, CBTC-ATP-F-41-002]
  - id: CBTC-ATP-F-42
    title: {en: Reversing limits, zh: 退行限值}
    class: I
    scenarios: [CBTC-ATP-F-42-001, CBTC-ATP-F-42-002]
  - id: CBTC-ATP-F-43
    title: {en: Loss of train integrity, zh: 列车完整性丢失}
    class: I
    scenarios: [CBTC-ATP-F-43-001]
  - id: CBTC-ATP-F-44
    title: {en: Integrity restored, zh: 完整性恢复之后}
    class: I
    scenarios: [CBTC-ATP-F-44-001]
  - id: CBTC-ATP-F-45
    title: {en: Entering CBTC territory, zh: 驶入 CBTC 区}
    class: I
    scenarios: [CBTC-ATP-F-45-001, CBTC-ATP-F-45-002, CBTC-ATP-F-45-003, CBTC-ATP-F-45-004]
  - id: CBTC-ATP-F-46
    title: {en: Checks before entry, zh: 驶入前自检}
    class: I
    scenarios: [CBTC-ATP-F-46-001]
  - id: CBTC-ATP-F-47
    title: {en: Mode change on the transfer track, zh: 在转换轨换模式}
    class: I
    scenarios: [CBTC-ATP-F-47-001]
  - id: CBTC-ATP-F-48
    title: {en: Mode change in the depot, zh: 在场段内换模式}
    class: I
    scenarios: [CBTC-ATP-F-48-001]
  - id: CBTC-ATP-F-49
    title: {en: Upgrade on reaching the main line, zh: 上正线时升级}
    class: I
    scenarios: [CBTC-ATP-F-49-001]
  - id: CBTC-ATP-F-50
    title: {en: Upgrade on the move, zh: 行进中升级}
    class: II
    scenarios: [CBTC-ATP-F-50-001, CBTC-ATP-F-50-002]
  - id: CBTC-ATP-F-51
    title: {en: Leaving CBTC territory, zh: 驶离 CBTC 区}
    class: I
    scenarios: [CBTC-ATP-F-51-001, CBTC-ATP-F-51-002, CBTC-ATP-F-51-003, CBTC-ATP-F-51-004]
  - id: CBTC-ATP-F-52
    title: {en: Conditions for door release, zh: 允许开门的条件}
    class: I
    scenarios:
      - CBTC-ATP-F-52-001
      - CBTC-ATP-F-52-002
      - CBTC-ATP-F-52-003
      - CBTC-ATP-F-52-004
      - CBTC-ATP-F-52-005
      - CBTC-ATP-F-52-006
  - id: CBTC-ATP-F-53
    title: {en: Brake applied before door release, zh: 开门前确认制动}
    class: II
    scenarios: [CBTC-ATP-F-53-001, CBTC-ATP-F-53-002]
  - id: CBTC-ATP-F-54
    title: {en: Door state is watched, zh: 监视车门开闭}
    class: I
    scenarios: [CBTC-ATP-F-54-001]
  - id: CBTC-ATP-F-55
    title: {en: A door opens on the move, zh: 运行中车门打开}
    class: I
    scenarios: [CBTC-ATP-F-55-001, CBTC-ATP-F-55-002]
  - id: CBTC-ATP-F-56
    title: {en: Doors locked before departure, zh: 车门锁闭方可发车}
    class: I
    scenarios: [CBTC-ATP-F-56-001, CBTC-ATP-F-56-002]
  - id: CBTC-ATP-F-57
    title: {en: Doors in RM, zh: RM 下的车门监督}
    class: I
    scenarios: [CBTC-ATP-F-57-001]
  - id: CBTC-ATP-F-58
    title: {en: Platform door state is watched, zh: 监视站台门开闭}
    class: I
    scenarios: [CBTC-ATP-F-58-001, CBTC-ATP-F-58-002, CBTC-ATP-F-58-003]
  - id: CBTC-ATP-F-59
    title: {en: Doors move together under CBTC, zh: CBTC 下两门同步}
    class: I
    scenarios: [CBTC-ATP-F-59-001]
  - id: CBTC-ATP-F-60
    title: {en: Doors move together under intermittent ATP, zh: 点式下两门同步}
    class: II
    scenarios: [CBTC-ATP-F-60-001]
  - id: CBTC-ATP-F-61
    title: {en: Platform emergency stop, zh: 站台急停}
    class: I
    scenarios: [CBTC-ATP-F-61-001, CBTC-ATP-F-61-002, CBTC-ATP-F-61-003]
  - id: CBTC-ATP-F-62
    title: {en: Unexpected movement, zh: 意外移动}
    class: I
    scenarios: [CBTC-ATP-F-62-001]
  - id: CBTC-ATP-F-63
    title: {en: Reaction to a wayside fault, zh: 地面故障时的反应}
    class: I
    scenarios: [CBTC-ATP-F-63-001]
  - id: CBTC-ATP-F-64
    title: {en: Reaction to an on-board fault, zh: 车载故障时的反应}
    class: I
    scenarios: [CBTC-ATP-F-64-001]
  - id: CBTC-ATP-F-65
    title: {en: Radio lost for too long, zh: 车地通信超时}
    class: I
    scenarios: [CBTC-ATP-F-65-001]
  - id: CBTC-ATP-F-66
    title: {en: Daily test of the emergency brake, zh: 每日试验紧急制动}
    class: I
    scenarios: [CBTC-ATP-F-66-001]
  - id: CBTC-ATP-F-67
    title: {en: Daily test of the radio, zh: 每日试验无线}
    class: II
    scenarios: [CBTC-ATP-F-67-001]
  - id: CBTC-ATP-F-68
    title: {en: Daily test of the announcements, zh: 每日试验广播}
    class: II
    scenarios: [CBTC-ATP-F-68-001]
  - id: CBTC-ATP-F-69
    title: {en: Supported driving modes, zh: 支持的驾驶模式}
    class: I
    scenarios: [CBTC-ATP-F-69-001]
  - id: CBTC-ATP-F-70
    title: {en: Overspeed in RM, zh: RM 下超速}
    class: I
    scenarios: [CBTC-ATP-F-70-001]
  - id: CBTC-ATP-F-71
    title: {en: Changing mode, zh: 切换模式}
    class: I
    scenarios: [CBTC-ATP-F-71-001, CBTC-ATP-F-71-002, CBTC-ATP-F-71-003]
  - id: CBTC-ATP-F-72
    title: {en: Mode changes are logged, zh: 模式切换留痕}
    class: I
    scenarios: [CBTC-ATP-F-72-001]
  - id: CBTC-ATP-F-73
    title: {en: Link from train to wayside is watched, zh: 监视车地链路}
    class: I
    scenarios: [CBTC-ATP-F-73-001]
  - id: CBTC-ATP-F-74
    title: {en: Link to the interlocking is watched, zh: 监视至联锁的链路}
    class: I
    scenarios: [CBTC-ATP-F-74-001]
  - id: CBTC-ATP-F-75
    title: {en: Link to the next zone is watched, zh: 监视至邻区的链路}
    class: I
    scenarios: [CBTC-ATP-F-75-001]
  - id: CBTC-ATP-F-76
    title: {en: A failed axle counter, zh: 计轴失效}
    class: I
    scenarios: [CBTC-ATP-F-76-001]
  - id: CBTC-ATP-F-77
    title: {en: A failed zone controller, zh: 区域控制器失效}
    class: I
    scenarios: [CBTC-ATP-F-77-001]
  - id: CBTC-ATP-F-78
    title: {en: Back to CBTC after a fault, zh: 故障后恢复 CBTC}
    class: I
    scenarios: [CBTC-ATP-F-78-001, CBTC-ATP-F-78-002]
  - id: CBTC-ATP-F-79
    title: {en: A failed on-board unit, zh: 车载主机失效}
    class: I
    scenarios: [CBTC-ATP-F-79-001, CBTC-ATP-F-79-002]
  - id: CBTC-ATP-F-80
    title: {en: Change of ends, zh: 调换驾驶端}
    class: I
    scenarios: [CBTC-ATP-F-80-001]
  - id: CBTC-ATP-F-81
    title: {en: Turn-back beyond the platform, zh: 在站后折返}
    class: I
    scenarios: [CBTC-ATP-F-81-001, CBTC-ATP-F-81-002, CBTC-ATP-F-81-003, CBTC-ATP-F-81-004]
  - id: CBTC-ATP-F-82
    title: {en: Turn-back before the platform, zh: 在站前折返}
    class: I
    scenarios: [CBTC-ATP-F-82-001, CBTC-ATP-F-82-002, CBTC-ATP-F-82-003, CBTC-ATP-F-82-004]
  - id: CBTC-ATP-F-83
    title: {en: Change of ends with doors open, zh: 车门开启时换端}
    class: II
    scenarios: [CBTC-ATP-F-83-001]
  - id: CBTC-ATP-F-84
    title: {en: Unmanned turn-back, zh: 无人值守折返}
    class: II
    scenarios: [CBTC-ATP-F-84-001]
  - id: CBTC-ATP-F-85
    title: {en: Required items on the cab display, zh: 显示屏必显内容}
    class: I
    scenarios: [CBTC-ATP-F-85-001]
  - id: CBTC-ATP-F-86
    title: {en: Recommended items on the cab display, zh: 显示屏推荐内容}
    class: II
    scenarios: [CBTC-ATP-F-86-001]
  - id: CBTC-ATP-F-87
    title: {en: Entries on the cab display, zh: 显示屏输入}
    class: II
    scenarios: [CBTC-ATP-F-87-001]
  - id: CBTC-ATP-F-87-2
    title: {en: Placing of balises, zh: 应答器布置}
    note: {en: "Chapter 7 gives this item the number F-87, which chapter 6 has used already.", zh: 第 7 章将本项编为 F-87，与第 6 章重号。}
    documents: [design]
  - id: CBTC-ATP-F-88
    title: {en: Factors in the braking model, zh: 制动模型的因素}
    documents: [design]
  - id: CBTC-ATP-F-89
    title: {en: Project data in the braking model, zh: 制动模型的工程参数}
    documents: [design]
  - id: CBTC-ATP-F-90
    title: {en: A display in each cab, zh: 两端均设显示屏}
    documents: [design]
  - id: CBTC-ATP-I-1
    title: {en: Data exchange with the TMS, zh: 与 TMS 互传数据}
    class: I
    scenarios: [CBTC-ATP-I-1-001]
  - id: CBTC-ATP-I-2
    title: {en: Time for the TMS, zh: 为 TMS 授时}
    class: II
    scenarios: [CBTC-ATP-I-2-001]
  - id: CBTC-ATP-I-3
    title: {en: "ATS and wayside: transport", zh: ATS 与地面：传输}
    class: II
    scenarios: [CBTC-ATP-I-3-001]
  - id: CBTC-ATP-I-4
    title: {en: "ATS and wayside: timing", zh: ATS 与地面：收发时机}
    class: I
    scenarios: [CBTC-ATP-I-4-001]
  - id: CBTC-ATP-I-5
    title: {en: "ATS to wayside: content", zh: ATS 至地面：内容}
    class: I
    scenarios: [CBTC-ATP-I-5-001]
  - id: CBTC-ATP-I-6
    title: {en: "Wayside to ATS: content", zh: 地面至 ATS：内容}
    class: I
    scenarios: [CBTC-ATP-I-6-001]
  - id: CBTC-ATP-I-7
    title: {en: "ATS and train: transport", zh: ATS 与车载：传输}
    class: II
    scenarios: [CBTC-ATP-I-7-001]
  - id: CBTC-ATP-I-8
    title: {en: "ATS and train: timing", zh: ATS 与车载：收发时机}
    class: I
    scenarios: [CBTC-ATP-I-8-001]
  - id: CBTC-ATP-I-9
    title: {en: "ATS to train: content", zh: ATS 至车载：内容}
    class: I
    scenarios: [CBTC-ATP-I-9-001]
  - id: CBTC-ATP-I-10
    title: {en: "Train to ATS: content", zh: 车载至 ATS：内容}
    class: I
    scenarios: [CBTC-ATP-I-10-001]
  - id: CBTC-ATP-I-11
    title: {en: "Train and wayside: transport", zh: 车载与地面：传输}
    class: II
    scenarios: [CBTC-ATP-I-11-001]
  - id: CBTC-ATP-I-12
    title: {en: "Train and wayside: timing", zh: 车载与地面：收发时机}
    class: I
    scenarios: [CBTC-ATP-I-12-001]
  - id: CBTC-ATP-I-13
    title: {en: "Train to wayside: content", zh: 车载至地面：内容}
    class: I
    scenarios: [CBTC-ATP-I-13-001]
  - id: CBTC-ATP-I-14
    title: {en: "Wayside to train: content", zh: 地面至车载：内容}
    class: I
    scenarios: [CBTC-ATP-I-14-001]
  - id: CBTC-ATP-I-15
    title: {en: "Interlocking and wayside: transport", zh: 联锁与地面：传输}
    class: II
    scenarios: [CBTC-ATP-I-15-001]
  - id: CBTC-ATP-I-16
    title: {en: "Interlocking and wayside: timing", zh: 联锁与地面：收发时机}
    class: I
    scenarios: [CBTC-ATP-I-16-001]
  - id: CBTC-ATP-I-17
    title: {en: "Interlocking to wayside: content", zh: 联锁至地面：内容}
    class: I
    scenarios: [CBTC-ATP-I-17-001]
  - id: CBTC-ATP-I-18
    title: {en: "Wayside to interlocking: content", zh: 地面至联锁：内容}
    class: I
    scenarios: [CBTC-ATP-I-18-001]
  - id: CBTC-ATP-I-19
    title: {en: "Interlocking and train: transport", zh: 联锁与车载：传输}
    class: II
    scenarios: [CBTC-ATP-I-19-001]
  - id: CBTC-ATP-I-20
    title: {en: "Interlocking and train: timing", zh: 联锁与车载：收发时机}
    class: I
    scenarios: [CBTC-ATP-I-20-001]
  - id: CBTC-ATP-I-21
    title: {en: "Interlocking to train: content", zh: 联锁至车载：内容}
    class: I
    scenarios: [CBTC-ATP-I-21-001]
  - id: CBTC-ATP-I-22
    title: {en: "Train to interlocking: content", zh: 车载至联锁：内容}
    class: I
    scenarios: [CBTC-ATP-I-22-001]
  - id: CBTC-ATP-I-23
    title: {en: Interface to the brakes, zh: 接入车辆制动}
    documents: [design]
  - id: CBTC-ATP-I-24
    title: {en: Kinds of vehicle interface, zh: 车辆接口的种类}
    documents: [design]
  - id: CBTC-ATP-I-25
    title: {en: Vital inputs and outputs, zh: 安全输入输出}
    documents: [design]
  - id: CBTC-ATP-I-26
    title: {en: Required digital inputs, zh: 必备开关量输入}
    documents: [design]
  - id: CBTC-ATP-I-27
    title: {en: Recommended digital inputs, zh: 推荐开关量输入}
    documents: [design]
  - id: CBTC-ATP-I-28
    title: {en: Required digital outputs, zh: 必备开关量输出}
    documents: [design]
  - id: CBTC-ATP-I-29
    title: {en: Optional digital outputs, zh: 可选开关量输出}
    documents: [design]
  - id: CBTC-ATP-I-30
    title: {en: Traction and brake demand, zh: 牵引与制动指令}
    documents: [design]
  - id: CBTC-ATP-I-31
    title: {en: Interface wiring, zh: 接口线缆敷设}
    documents: [design]
