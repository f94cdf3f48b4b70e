id: B.26.1-8
family: routine
title: {en: "Remote pantograph control, each train", zh: 远程升降弓（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-8}
duration: 6 min
routine:
  columns:
    - {en: Front lowered, zh: 降前弓}
    - {en: Front raised, zh: 升前弓}
    - {en: Rear lowered, zh: 降后弓}
    - {en: Rear raised, zh: 升后弓}
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.pantographs_up, is: true}
steps:
  - for_each:
      - {unit: front, name: {en: front, zh: 前弓}, down_row: 1, up_row: 2, other: rear, other_name: {en: rear, zh: 后弓}}
      - {unit: rear, name: {en: rear, zh: 后弓}, down_row: 3, up_row: 4, other: front, other_name: {en: front, zh: 前弓}}
    as: one
    independent: true
    steps:
      - action: {en: Lower the $one.name pantograph from the ATS, zh: 在 ATS 上降$one.name}
        do: {command: signalling.lower_pantograph, args: {unit: $one.unit}}
        expect:
          - id: ${one.unit}-down
            row: $one.down_row
            text:
              en: The vehicle's display shows the $one.name pantograph down and the $one.other_name one up
              zh: 车辆屏显示${one.name}降下、${one.other_name}升起
            all:
              - {point: vehicle.pantograph_up, args: {unit: $one.unit}, is: false}
              - {point: vehicle.pantograph_up, args: {unit: $one.other}, is: true}
            within: $high_voltage_time
            for: 5 s
      - action: {en: Raise the $one.name pantograph from the ATS, zh: 在 ATS 上升$one.name}
        do: {command: signalling.raise_pantograph, args: {unit: $one.unit}}
        expect:
          - id: ${one.unit}-up
            row: $one.up_row
            text: {en: The vehicle's display shows both pantographs up, zh: 车辆屏显示前后弓均升起}
            all:
              - {point: vehicle.pantograph_up, args: {unit: front}, is: true}
              - {point: vehicle.pantograph_up, args: {unit: rear}, is: true}
            within: $high_voltage_time
            for: 5 s
