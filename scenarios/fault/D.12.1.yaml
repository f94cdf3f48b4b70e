id: D.12.1
family: fault
title: {en: An axle counter fails, zh: 计轴故障}
source: {standard: DBJ33-FAO, table: D.12.1}
duration: 2 h
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
  - {kind: zone, where: {area: depot}}
sections:
  - id: main-line
    title: {en: Running over it on the main line, zh: 正线通过故障区段}
    setup: &at_platform
      - {command: signalling.place_at_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: ahead}
    steps:
      - {use: counter-disturbed, with: {kind: section, row: 1}}
      - action: {en: Send the train through the section, zh: 安排列车通过该区段}
        do: {command: signalling.schedule_departure}
        expect:
          - {id: arrives, row: 1, text: {en: It reaches $ahead, zh: 列车到达 $ahead},
             point: signalling.stopped_at_platform, of: ahead, becomes: true, within: $run_time}
          - {use: unaffected-until, with: {row: 1, until: arrives}}
  - id: depot
    title: {en: Running over it in the depot, zh: 场内通过故障区段}
    setup:
      - {command: signalling.place_before_zone}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - {use: runs-onto-disturbed-track, prefix: depot, with: {row: 2}}
  - id: central-reset
    title: {en: Pre-reset from the centre, zh: 中央预复位}
    setup: *at_platform
    steps:
      - {use: section-swept, prefix: central, with: {row: 3, desk: central_ats, on: {en: the central ATS, zh: 中央 ATS}}}
  - id: station-reset
    title: {en: Pre-reset from the station, zh: 车站预复位}
    setup: *at_platform
    steps:
      - {use: section-swept, prefix: station, with: {row: 4, desk: local_ats, on: {en: the station ATS, zh: 车站 ATS}}}
  - id: depot-reset
    title: {en: Pre-reset in the depot, zh: 车场预复位}
    setup:
      - {command: signalling.place_on_transfer_track}
      - {command: signalling.reserve_zone}
    steps:
      - {use: track-swept, prefix: depot-reset, with: {row: 5}}
  - id: head
    title: {en: A head that cannot be cut out, zh: 不可切除的磁头}
    setup: *at_platform
    steps:
      - action: {en: Fail a counting head of $section, zh: 使 $section 的计轴磁头故障}
        do: {command: signalling.inject_section_fault, args: {fault: counter_head_failed}}
        expect:
          - use: shown-as
            with: {id: pink, row: 6, kind: section, desk: central_ats, state: occupied,
                   text: {en: It shows occupied in pink, zh: 显示粉色占用}}
      - use: counter-pre-reset
        prefix: head
        with: {kind: section, row: 7, desk: central_ats, on: {en: the central ATS, zh: 中央 ATS}}
      - {use: driven-in-rm, with: {row: 7}}
  - id: silent-main-line
    title: {en: A non-communicating train on the main line, zh: 正线非通信列车}
    setup: *at_platform
    steps:
      - {use: silent-train-nears, prefix: line, with: {row: 8, kind: section}}
  - id: silent-depot
    title: {en: A non-communicating train in the depot, zh: 场内非通信列车}
    setup:
      - {command: signalling.place_before_zone}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - {use: silent-train-nears, prefix: yard, with: {row: 8, kind: zone}}
