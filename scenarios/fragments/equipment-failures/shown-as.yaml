# How a desk shows a section or a track. `kind` is section or zone.
fragment: shown-as
args: [id, row, kind, desk, state, text]
expect:
  - {id: $id, row: $row, text: $text, point: "signalling.${kind}_indication", args: {desk: $desk}, becomes: $state,
     within: $alarm_time}
