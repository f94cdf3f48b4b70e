id: D.61.1
family: fault
title: {en: Request to creep in the depot, zh: 车场内申请蠕动}
source: {standard: DBJ33-FAO, table: D.61.1}
duration: 60 min
subjects: [train, {kind: zone, where: {area: depot}}]
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: cc-outbound
    title: {en: CC network lost on the way out, zh: 出库途中 CC 网络中断}
    setup: &stabled
      - {command: signalling.stable_awake}
      - {command: signalling.lead_with, args: {cab: TC1}}
    steps:
      - use: creeps-out-and-back
        prefix: cc-out
        with: &cc {fault: tcms_link_down, network: {en: TCMS and CC, zh: 车辆与信号}}
  - id: cc-inbound
    title: {en: CC network lost on the way in, zh: 入库途中 CC 网络中断}
    setup: &inbound
      - {command: signalling.place_before_zone}
    steps:
      - {use: creeps-home, prefix: cc-in, with: *cc}
  - id: brakes-outbound
    title: {en: Brake network lost on the way out, zh: 出库途中制动网络中断}
    setup: *stabled
    steps:
      - use: creeps-out-and-back
        prefix: brakes-out
        first_row: 8
        with: &brakes {fault: brake_network_down, network: {en: TCMS and brakes, zh: 列车控制系统与制动系统}}
  - id: brakes-inbound
    title: {en: Brake network lost on the way in, zh: 入库途中制动网络中断}
    setup: *inbound
    steps:
      - {use: creeps-home, prefix: brakes-in, first_row: 8, with: *brakes}
