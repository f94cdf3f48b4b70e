# Both halves of an interlocking are restarted, and each is put on duty in turn.
fragment: halves-swap
args: [row, site, desk]
steps:
  - action: {en: Restart the interlocking, zh: 恢复联锁}
    do: {command: "systems.restart_$site", args: {equipment: interlocking, units: all}}
    expect:
      - id: restarted
        row: $row
        text: {en: Both halves work, zh: 两系均正常}
        all:
          - {point: "systems.${site}_state", args: {equipment: interlocking, units: "1"}, is_not: failed}
          - {point: "systems.${site}_state", args: {equipment: interlocking, units: "2"}, is_not: failed}
        within: $boot_time
        critical: true
  - for_each: [2, 1]
    as: half
    steps:
      - action: {en: Put half $half on duty, zh: 将 $half 系切为主用}
        do: {command: "systems.switch_$site", args: {equipment: interlocking, units: $half}}
        expect:
          - id: half-$half
            row: $row
            text: {en: "It is on duty, and the area shows live", zh: 该系为主用，站场显示正常}
            all:
              - {point: "systems.${site}_state", args: {equipment: interlocking, units: $half}, is: duty}
              - {point: "systems.${site}_shown", args: {desk: $desk}, is: true}
            within: $switch_over_time
            for: $watch_time
