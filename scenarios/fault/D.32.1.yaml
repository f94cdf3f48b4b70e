id: D.32.1
family: fault
title: {en: The gap detector trips, zh: 间隙检测报警}
source: {standard: DBJ33-FAO, table: D.32.1}
duration: 15 min
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: object
    title: {en: An object in the gap, zh: 间隙内有异物}
    steps:
      - {use: train-standing, prefix: object}
      - action: {en: "Before the train moves, block the detector", zh: 趁列车未动，遮挡探测装置}
        do: {command: psd.block_gap_detector}
        expect:
          - {use: kept-by-psd, prefix: object, with: {row: 1}}
          - {use: gap-on-iscs, prefix: object, with: {row: 2}}
      - action: {en: Station staff find the object and remove it, zh: 站务找到异物并清除}
        do: {command: psd.unblock_gap_detector}
        expect:
          - {use: goes-on-in-fam, prefix: object, with: {row: 3}}
  - id: failure
    title: {en: The detector fails, zh: 探测装置故障}
    steps:
      - {use: train-standing, prefix: failure}
      - action: {en: "Before the train moves, put the detector out of order", zh: 趁列车未动，使探测装置失效}
        do: {command: psd.inject_fault, args: {fault: gap_detector_fault}}
        expect:
          - {use: kept-by-psd, prefix: failure, with: {row: 1}}
          - {use: gap-on-iscs, prefix: failure, with: {row: 2}}
      - use: psd-interlock-released
        prefix: failure
        with: {case: {resume: resumes-departure}, lamp_row: 3, train_row: 3}
