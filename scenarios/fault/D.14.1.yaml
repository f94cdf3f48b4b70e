id: D.14.1
family: fault
title: {en: A zone controller fails, zh: ZC 故障}
source: {standard: DBJ33-FAO, table: D.14.1}
note:
  en: >-
    Choose the first platform of a ZC's area. Row 7 prints no result; it is read as the ZC working again. The area is
    authorised before the train reaches the boundary, as in table D.15.1.
  zh: 请选择某 ZC 区域内的第一个站台。第 7 行原表无结果，按 ZC 恢复工作理解。与表 D.15.1 相同，在列车到达分界前恢复区域授权。
duration: 90 min
exclusive: true
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: origin, kind: platform, from: platform.previous}
  - {kind: section, from: origin.section}
  - {role: beyond, kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
sections:
  - id: half
    title: {en: One half, zh: 单系}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: half-fails
        with: {equipment: zc, name: {en: the ZC, zh: 区域控制器}, desks: [central_ats, local_ats, ats_maintenance]}
  - id: inside
    title: {en: "Both halves, a train inside", zh: 双系，区内列车}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_section, of: beyond}
      - {command: signalling.reserve_platform, of: ahead}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop both halves of the ZC, zh: 停用 ZC 的两系}
        do: {command: systems.stop_station, args: {equipment: zc, units: all}}
        expect:
          - {use: emergency-stop, with: {row: 3}}
          - {id: degraded, row: 4, text: {en: The train drops out of FAM, zh: 列车退出 FAM},
             point: signalling.driving_mode, is_not: FAM, after: stands, within: $response_time}
          - {use: position-still-shown, with: {row: 5}}
      - {use: driven-in-rm, with: {row: 4}}
      - action: {en: Restart the ZC, zh: 重启 ZC}
        do: {command: systems.restart_station, args: {equipment: zc, units: all}}
        expect:
          - use: takes-over
            with: {id: restarted, row: 7, site: station, equipment: zc, units: all, within: $boot_time,
                   text: {en: It works again, zh: ZC 恢复工作}}
          - {id: not-authorised, row: 9, text: {en: The area stays unauthorised for FAM, zh: 区域全自动授权不自行恢复},
             point: signalling.section_fao_granted, is: false, after: restarted, for: $response_time}
      - {use: upgrades-at-boundary, with: {row: 8, granted_row: 9}}
      - {use: cab-in-mode, prefix: cm, with: {mode: CM}}
      - action: {en: Drive up to the stopping mark, zh: 驾驶列车对标}
        do: {command: vehicle.drive_to_mark}
        expect:
          - id: in-cm
            row: 9
            text: {en: It stands on the mark in CM, zh: 列车以 CM 停准}
            all:
              - {point: signalling.on_mark, is: true}
              - {point: signalling.driving_mode, is: CM}
            within: $jog_time
      - {use: driven-to-platform, prefix: ato, with: {row: 9, mode: ATO}}
      - {use: fam-from-platform, with: {row: 10}}
  - id: outside
    title: {en: "Both halves, a train outside", zh: 双系，区外列车}
    setup:
      - {command: signalling.place_at_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
    steps:
      - {use: enters-failed-area, with: {row: 6, equipment: zc, name: {en: the ZC, zh: 区域控制器}}}
      - action: {en: Restart the ZC, zh: 重启 ZC}
        do: {command: systems.restart_station, args: {equipment: zc, units: all}}
        expect:
          - use: takes-over
            with: {id: restarted-again, row: 7, site: station, equipment: zc, units: all, within: $boot_time,
                   text: {en: It works again, zh: ZC 恢复工作}}
      - action: {en: Authorise the area for FAM again, zh: 重新设置该区域的全自动授权}
        do: {command: signalling.grant_section_fao}
