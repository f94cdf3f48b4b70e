id: D.55.1
family: fault
title: {en: Train integrity lost, zh: 列车完整性丢失}
source: {standard: DBJ33-FAO, table: D.55.1}
note:
  en: >-
    Row 15 has the ATS track a train by CBTC after its ATC is cut out, which row 2 contradicts. The fallback is
    expected, unless the site sets occupancy_when_cut_out. Of FAM/CAM and ATO/CM, FAM and CM are tested.
  zh: >-
    第 15 行要求 ATC 切除后显示 CBTC 占用，与第 2 行矛盾；默认按后备占用判定，可用 occupancy_when_cut_out 修改。
    FAM/CAM 和 ATO/CM 中分别测试 FAM 和 CM。
duration: 60 min
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
  - {kind: spks, from: ahead.spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.occupancy, is: cbtc}
sections:
  - id: fam
    title: {en: In FAM, zh: FAM 模式}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform, of: ahead}
      - {command: signalling.reserve_spks}
    steps:
      - {use: train-parts, prefix: fam}
  - id: cm
    title: {en: In CM, zh: CM 模式}
    setup:
      - {command: signalling.place_at_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: ahead}
    steps:
      - {use: driven-into-section, with: {mode: CM}}
      - action: {en: Break the coupler's integrity loop, zh: 断开车钩完整性回路}
        do: {command: vehicle.inject_fault, args: {fault: integrity_lost}}
        expect:
          - {use: emergency-stop, with: {row: 10}}
          - id: alarms
            row: 11
            text: {en: The ATS reports the lost integrity and the brake, zh: ATS 报完整性丢失和紧急制动}
            all:
              - {point: signalling.train_alarm, args: {alarm: integrity_lost}, is: true}
              - {point: signalling.train_alarm, args: {alarm: emergency_brake}, is: true}
            within: $alarm_time
          - id: dmi
            row: 12
            text: {en: The DMI reports the position lost, zh: DMI 报定位丢失}
            point: signalling.dmi_alarm
            args: {alarm: position_lost}
            becomes: true
            within: $alarm_time
          - {use: brake-drops-mode, with: {row: 13}}
      - {use: atc-cut-out, with: {row: 14}}
      - action: {en: The train stands with its ATC cut out, zh: 列车切除 ATC 后停在区间}
        expect:
          - id: occupancy
            row: 15
            text: {en: The ATS tracks it as the design says, zh: ATS 的占用类型符合设计}
            point: signalling.occupancy
            is: $occupancy_when_cut_out
            within: $alarm_time
      - {use: driven-to-platform, prefix: cm, with: {row: 16, mode: EUM}}
