# The train runs in RM towards `platform`, and the area works again.
fragment: upgrades-at-boundary
args: [row, granted_row]
steps:
  - action: {en: Authorise the area for FAM again, zh: 重新设置该区域的全自动授权}
    do: [{command: signalling.grant_section_fao}, {command: signalling.grant_section_fao, of: beyond}]
    expect:
      - {id: granted, row: $granted_row, text: {en: The authorisation is back, zh: 授权恢复},
         point: signalling.section_fao_granted, becomes: true, within: $response_time}
  - action: {en: The train passes a boundary between axle counters, zh: 列车越过一处计轴分界}
    expect:
      - {id: upgraded, row: $row, text: {en: It is screened and changes up to CM or ATO, zh: 筛选完成，升至 CM 或 ATO},
         point: signalling.driving_mode, one_of: [CM, ATO], within: $slow_run_time}
      - id: runs-in
        row: $granted_row
        text: {en: It runs to $platform with no emergency brake, zh: 列车驶至 $platform，无紧急制动}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.emergency_brake, is: false}
        after: upgraded
        within: $slow_run_time
