# Each unit in turn is stopped and restarted, and the maintenance desk follows.
fragment: monitoring-follows
args: [row, name, equipment, units]
defaults: {site: centre}
steps:
  - for_each: $units
    as: unit
    independent: true
    steps:
      - action: {en: Stop unit $unit of $name, zh: "停用${name}的 $unit 号机"}
        do: {command: "systems.stop_$site", args: {equipment: $equipment, units: $unit}}
        expect:
          - {id: $unit-failed, row: $row, text: {en: That unit shows as failed, zh: 该机显示为故障},
             point: "systems.${site}_state", args: {equipment: $equipment, units: $unit}, becomes: failed,
             within: $equipment_alarm_time}
          - use: desks-report
            with: {id: $unit, row: $row, site: $site, equipment: $equipment, desks: [ats_maintenance]}
      - action: {en: Restart it, zh: 重新启动该机}
        do: {command: "systems.restart_$site", args: {equipment: $equipment, units: $unit}}
        expect:
          - id: $unit-back
            row: $row
            text: {en: "It shows as working, and the alarm goes", zh: 该机显示正常，报警消除}
            all:
              - {point: "systems.${site}_state", args: {equipment: $equipment, units: $unit}, is_not: failed}
              - {point: "systems.${site}_alarm", args: {desk: ats_maintenance, equipment: $equipment}, is: false}
            within: $boot_time
            critical: true
