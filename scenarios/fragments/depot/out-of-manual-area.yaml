# From a stand in the manual area, in RM. Its last check is `fam`.
fragment: out-of-manual-area
args: [row]
steps:
  - action: {en: Have the driver bring the train to the handover track, zh: 司机将列车开到边界转换轨}
    do:
      - {command: signalling.send_to_track, args: {track: boundary_track}}
      - {command: vehicle.drive_on}
    expect:
      - id: handed-back
        row: $row
        text: {en: The train stands there in RM, zh: 列车以 RM 停在该处}
        all:
          - {point: signalling.on_track, args: {track: boundary_track}, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.driving_mode, is: RM}
        within: $depot_run_time
  - {use: back-to-fam, with: {row: $row}}
