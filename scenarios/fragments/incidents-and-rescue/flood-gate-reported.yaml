fragment: flood-gate-reported
args: [ats_row, video_row, iscs_row]
expect:
  - id: ats-alarm
    row: $ats_row
    text: {en: The ATS reports that $flood_gate is not proved open, zh: ATS 报 $flood_gate 失去表示}
    point: signalling.flood_gate_alarm
    args: {alarm: flood_gate_unproved}
    becomes: true
    within: $alarm_time
  - {use: both-iscs-video, with: {row: $video_row, kind: flood_gate, camera: gate, named: $flood_gate}}
  - use: both-iscs-alarm
    with:
      id: iscs-alarm
      row: $iscs_row
      kind: flood_gate
      alarm: flood_gate_unproved
      text: {en: The central and the station's ISCS report the gate, zh: 中央、车站 ISCS 均对该门报警}
