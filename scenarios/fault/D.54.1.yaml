id: D.54.1
family: fault
title: {en: Rollback, zh: 列车后溜}
source: {standard: DBJ33-FAO, table: D.54.1}
note:
  en: The table expects a rollback to be reported as overspeed. Of FAM/CAM and ATO/CM, FAM and CM are tested.
  zh: 按该表，后溜以超速报警显示。FAM/CAM 和 ATO/CM 中分别测试 FAM 和 CM。
duration: 20 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, at_most: 0 km/h}
sections:
  - id: fam
    title: {en: In FAM, zh: FAM 模式}
    steps:
      - {use: rolls-back-driverless, with: {run_row: 5}}
  - id: cm
    title: {en: In CM, zh: CM 模式}
    steps:
      - {use: cab-in-mode, with: {mode: CM}}
      - action: {en: Let the train roll back more than 0.5 m, zh: 使列车后溜 0.5 m 以上}
        do: {command: vehicle.let_roll, args: {distance: $roll_back_distance}}
        expect:
          - {use: emergency-stop, prefix: cm, with: {row: 6}}
          - {use: brake-as-overspeed-on-dmi, prefix: cm, with: {row: 7}}
          - {use: brake-keeps-both, prefix: cm, first_row: 8, with: {mode: CM}}
      - {use: brake-acknowledged, prefix: cm, with: {row: 10}}
      - action: {en: Drive on, zh: 继续驾驶}
        do: {command: vehicle.drive_on}
        expect:
          - {use: moves-off, with: {id: cm-runs-on, row: 10, mode: CM}}
