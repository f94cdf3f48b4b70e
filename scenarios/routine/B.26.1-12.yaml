id: B.26.1-12
family: routine
title: {en: "Remote door control, each train", zh: 远程开关门（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-12}
duration: 8 min
routine:
  columns:
    - {en: Doors open, zh: 远程开门}
    - {en: Doors close, zh: 远程关门}
    - {en: No opening between stations, zh: 区间不开门}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.doors_closed, is: true}
steps:
  - action: {en: Open the doors from the ATS, zh: 在 ATS 上远程开门}
    do: {command: signalling.open_doors}
    expect:
      - id: open
        row: 1
        discipline: vehicle
        text: {en: The train doors on the platform side and the platform doors open, zh: 站台侧车门和站台门打开}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
        within: $door_time
  - action: {en: Close the doors from the ATS, zh: 在 ATS 上远程关门}
    do: {command: signalling.close_doors}
    expect:
      - id: closed
        row: 2
        discipline: vehicle
        text: {en: The train doors and the platform doors close, zh: 车门和站台门关好}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        within: $door_time
  - action:
      en: Stop the train in $section, then try to open the doors from the ATS
      zh: 将列车停在区间 $section，再在 ATS 上尝试远程开门
    do:
      - {command: signalling.place_standing_in_section}
      - {command: signalling.open_doors}
    expect:
      - id: stay-shut
        row: 3
        discipline: vehicle
        text: {en: "The train stands outside the station in FAM, and no door moves", zh: 列车以 FAM 停在站外，车门不动作}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.in_platform, is: false}
          - {point: signalling.driving_mode, is: FAM}
        for: $watch_time
