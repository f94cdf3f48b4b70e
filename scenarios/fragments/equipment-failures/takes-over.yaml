fragment: takes-over
args: [id, row, equipment]
defaults:
  site: centre
  units: backup
  discipline: signalling
  within: $switch_over_time
  text: {en: The backup centre's unit goes on duty, zh: 备用中心的设备升为主用}
expect:
  - {id: $id, row: $row, discipline: $discipline, text: $text, point: "systems.${site}_state",
     args: {equipment: $equipment, units: $units}, becomes: duty, within: $within}
