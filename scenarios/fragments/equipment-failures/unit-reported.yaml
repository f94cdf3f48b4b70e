# A further unit of the ISCS fails while the alarm for the first still stands.
fragment: unit-reported
args: [id, row, equipment, unit]
defaults: {site: centre}
expect:
  - id: $id
    row: $row
    discipline: iscs
    text: {en: The network manager reports unit $unit failed, zh: 网管报 $unit 号机故障}
    all:
      - {point: "systems.${site}_alarm", args: {desk: nms, equipment: $equipment}, is: true}
      - {point: "systems.${site}_state", args: {equipment: $equipment, units: $unit}, is: failed}
    within: $equipment_alarm_time
