id: D.63.1
family: fault
title: {en: A depot axle counter fails, zh: 车场计轴故障}
source: {standard: DBJ33-FAO, table: D.63.1}
note:
  en: For row 3, choose the track between the automatic and the manual area, or fail the head there.
  zh: 第 3 行请选择自动化区与非自动化区之间的转换轨，或在该处模拟磁头故障。
duration: 60 min
subjects:
  - train
  - {kind: zone, where: {area: depot}}
sections:
  - id: running
    title: {en: Running over it, zh: 通过故障区段}
    setup: &running
      - {command: signalling.place_before_zone}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - {use: runs-onto-disturbed-track, with: {row: 1}}
  - id: pre-reset
    title: {en: Pre-reset, zh: 预复位}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
    steps:
      - {use: track-swept, prefix: reset, with: {row: 2}}
  - id: head
    title: {en: A head that cannot be cut out, zh: 不可切除的磁头}
    setup: *running
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Fail a counting head just ahead of the train, zh: 使列车前方紧邻区段的磁头故障}
        do: {command: signalling.inject_zone_fault, args: {fault: counter_head_failed}}
        expect:
          - use: shown-as
            with: {id: pink, row: 3, kind: zone, desk: local_ats, state: occupied,
                   text: {en: It shows occupied in pink, zh: 显示粉色占用}}
          - {use: emergency-stop, with: {row: 3}}
  - id: silent
    title: {en: A non-communicating train, zh: 非通信列车}
    setup: *running
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - {use: silent-train-nears, prefix: silent, with: {row: 4, kind: zone}}
