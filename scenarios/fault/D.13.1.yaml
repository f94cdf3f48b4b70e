id: D.13.1
family: fault
title: {en: Balises fail, zh: 信标故障}
source: {standard: DBJ33-FAO, table: D.13.1}
note:
  en: In RRM the train may find its position at later balises and return to FAM before the platform (clause 5.3.6).
  zh: 列车以 RRM 运行时，可能在进站前经后续应答器重获定位并升回 FAM（5.3.6 条）。
duration: 80 min
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: siding, kind: zone, where: {area: mainline}}
  - {kind: zone, where: {area: depot}}
sections:
  - id: running
    title: {en: Between stations, zh: 区间运行}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
    requires:
      - {point: signalling.localised, is: true}
    steps:
      - action: {en: Cover two balises in a row ahead of the train, zh: 屏蔽列车前方相邻的两个应答器}
        do: {command: signalling.inject_section_fault, args: {fault: balises_failed}}
        expect:
          - {id: lost, row: 1, text: {en: The train loses its position, zh: 列车失去定位},
             point: signalling.localised, becomes: false, within: $run_time}
          - {use: emergency-stop, with: {row: 1, within: $run_time}}
          - {id: asks, row: 2, text: {en: The ATS offers RRM, zh: ATS 询问是否进入 RRM},
             point: signalling.prompt, args: {prompt: rrm}, is: true, after: stands, within: $alarm_time}
      - action: {en: Grant RRM on the ATS, zh: 在 ATS 上同意 RRM}
        do: {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
        expect:
          - {use: moves-off, with: {id: starts, row: 3, mode: RRM}}
          - {id: arrives, row: 3, text: {en: It reaches $platform, zh: 列车到达 $platform},
             point: signalling.stopped_at_platform, becomes: true, within: $slow_run_time}
  - id: siding
    title: {en: Asleep in a siding, zh: 存车线休眠}
    setup:
      - {command: signalling.stable_asleep, of: siding}
    steps:
      - {use: wakes-without-position, prefix: siding, with: {row: 4, at: siding}}
  - id: depot
    title: {en: Asleep in the depot, zh: 场内休眠}
    setup:
      - {command: signalling.stable_asleep}
    steps:
      - {use: wakes-without-position, prefix: depot, with: {row: 5, at: zone}}
