id: B.23.1-3
family: routine
title: {en: Each SPKS on the main line, zh: 正线 SPKS 防护（逐开关）}
source: {standard: DBJ33-FAO, table: B.23.1-3}
duration: 6 min
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section}
routine:
  columns:
    - {en: Emergency brake; ATS marks the area, zh: 紧急制动，ATS 显示防护区段}
    - {en: Brake released; mark gone, zh: 制动缓解，防护显示消失}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.in_spks_area, is: true}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - action: {en: Turn on $spks while the train runs in $section, zh: 列车在 $section 行驶时激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: spks-stops-train, with: {row: 1, desk: signalling.spks_area_shown}}
  - action: {en: Reset $spks, zh: 复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - {use: spks-frees-train, with: {row: 2, desk: signalling.spks_area_shown}}
