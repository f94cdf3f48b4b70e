fragment: desk-blank
args: [id, row, desk, text]
defaults: {site: centre, discipline: signalling}
expect:
  - {id: $id, row: $row, discipline: $discipline, text: $text, point: "systems.${site}_shown", args: {desk: $desk},
     becomes: false, within: $equipment_alarm_time}
