id: D.53.1
family: fault
title: {en: Overspeed, zh: 列车超速}
source: {standard: DBJ33-FAO, table: D.53.1}
duration: 40 min
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: fam
    title: {en: In FAM, zh: FAM 模式}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform, of: ahead}
    steps:
      - action: {en: Force the train above its limit, zh: 使列车超速}
        do: {command: vehicle.force_overspeed}
        expect:
          - {use: emergency-stop, with: {row: 1, within: $departure_window}}
          - {use: brake-alarmed, with: {row: 2, alarm: overspeed, text: {en: The ATS reports overspeed, zh: ATS 报超速}}}
          - {use: brake-keeps-both, first_row: 3}
          - {use: brake-lifts-and-resumes, with: {row: 5, run_row: 5}}
  - id: ato
    title: {en: In ATO, zh: ATO 模式}
    setup: &waiting
      - {command: signalling.place_at_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: ahead}
    steps:
      - {use: overspeed-with-driver, prefix: ato, first_row: 6, with: {mode: ATO}}
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup: *waiting
    steps:
      - {use: overspeed-with-driver, prefix: cm, first_row: 6, with: {mode: CM}}
  - id: rm
    title: {en: In RM, zh: RM 模式}
    setup: *waiting
    steps:
      - {use: overspeed-with-driver, prefix: rm, first_row: 12, with: {mode: RM}}
