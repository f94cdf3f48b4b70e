fragment: desk-live
args: [id, row, desk, text]
defaults: {site: centre, discipline: signalling}
expect:
  - {id: $id, row: $row, discipline: $discipline, text: $text, point: "systems.${site}_shown", args: {desk: $desk},
     is: true, within: $equipment_alarm_time, for: $equipment_alarm_time}
