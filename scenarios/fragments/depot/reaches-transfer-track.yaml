# From either side.
fragment: reaches-transfer-track
args: [id, row]
expect:
  - id: $id
    row: $row
    text: {en: The train reaches the transfer track, zh: 列车到达转换轨}
    point: signalling.on_track
    args: {track: transfer_track}
    becomes: true
    within: $depot_run_time
