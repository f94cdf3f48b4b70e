id: D.48.1
family: fault
title: {en: On-board controller fails, zh: 车载 CC 故障}
source: {standard: DBJ33-FAO, table: D.48.1}
duration: 50 min
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {role: ahead, kind: platform, from: section.to}
  - {kind: spks, from: ahead.spks}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: tc1
    title: {en: The CC in TC1, zh: TC1 端 CC}
    setup:
      - {command: signalling.lead_with, args: {cab: TC1}}
    steps:
      - {use: cc-fails, prefix: tc1, with: {cab: TC1}}
  - id: tc2
    title: {en: The CC in TC2 and the recovery, zh: TC2 端 CC 及上车处置}
    setup:
      - {command: signalling.lead_with, args: {cab: TC2}}
    steps:
      - {use: cc-fails, prefix: tc2, first_row: 6, with: {cab: TC2}}
      - {use: staff-walk-to-train, with: {row: 11}}
      - {use: driven-without-atc, with: {row: 12}}
      - {use: emptied-and-withdrawn, with: {row: 12}}
