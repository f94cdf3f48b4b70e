# `section` has a limit of 40 km/h and no authorisation; `other_section` has no limit and is authorised.
fragment: orders-lost
args: [id, row, desk, on]
steps:
  - action: {en: "On $on, try to limit $other_section and to revoke its authorisation",
             zh: 在$on 上尝试对 $other_section 限速、撤销授权}
    do:
      - {command: signalling.set_temporary_limit, of: other_section, args: {desk: $desk, speed: 40 km/h}}
      - {command: signalling.revoke_section_fao_on, of: other_section, args: {desk: $desk}}
    expect:
      - id: $id-set
        row: $row
        text: {en: Neither takes effect, zh: 两项均不生效}
        all:
          - {point: signalling.temporary_limit, of: other_section, is: 0 km/h}
          - {point: signalling.section_fao_granted, of: other_section, is: true}
        for: $response_time
  - action: {en: "On $on, try to take back the orders for $section", zh: 在$on 上尝试撤回 $section 的两项设置}
    do:
      - {command: signalling.cancel_temporary_limit, args: {desk: $desk}}
      - {command: signalling.grant_section_fao_on, args: {desk: $desk}}
    expect:
      - id: $id-cancel
        row: $row
        text: {en: Both stay in force, zh: 两项均撤不掉}
        all:
          - {point: signalling.temporary_limit, is: 40 km/h}
          - {point: signalling.section_fao_granted, is: false}
        for: $response_time
