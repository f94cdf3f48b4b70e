id: B.4.1
family: docking
title: {en: Automatic departure, zh: 列车自动发车}
source: {standard: DBJ33-FAO, table: B.4.1}
duration: 6 min
subjects:
  - train
  - platform
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_at_platform, of: origin}
  - {command: signalling.reserve_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: timetabled-stop
  - action: {en: The train leaves $platform, zh: 列车驶离 $platform}
    expect:
      - {use: departs, with: {id: leaves, row: 5, after: closed}}
