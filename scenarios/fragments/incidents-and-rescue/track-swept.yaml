# The train is on the transfer track.
fragment: track-swept
args: [row]
steps:
  - {use: counter-disturbed, with: {kind: zone, row: $row, desk: local_ats}}
  - {use: counter-pre-reset, with: {kind: zone, row: $row, desk: local_ats, on: {en: the depot ATS, zh: 车场 ATS}}}
  - action: {en: Run the train onto $zone, zh: 列车驶入 $zone}
    do: {command: signalling.return_to_depot}
    expect:
      - {id: entered, row: $row, text: {en: It stops there, zh: 列车停入},
         point: signalling.stopped_at_zone, becomes: true, within: $depot_run_time}
  - action: {en: Run it out to the headshunt, zh: 列车驶出至牵出线}
    do: {command: signalling.send_to_track, args: {track: headshunt}}
    expect:
      - {id: clear, row: $row, text: {en: The track then shows clear, zh: 出清后股道显示空闲},
         point: signalling.zone_indication, args: {desk: local_ats}, becomes: clear, within: $depot_run_time}
