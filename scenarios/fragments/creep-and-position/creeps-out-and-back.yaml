# Rows 1 to 6.
fragment: creeps-out-and-back
args: [fault, network]
steps:
  - action: {en: Send the train out to the transfer track, zh: 使列车出库驶向转换轨}
    do: {command: signalling.send_to_track, args: {track: transfer_track}}
    expect:
      - id: out
        text: {en: It runs through the depot throat, zh: 列车行经咽喉区}
        point: signalling.on_track
        args: {track: yard}
        becomes: true
        within: $depot_run_time
        critical: true
  - {use: depot-creep-granted, with: {fault: $fault, network: $network}}
  - action: {en: The train creeps on, zh: 列车蠕动运行}
    expect:
      - {use: moves-off, with: {id: creeps, row: 4, mode: CAM}}
      - id: transfer
        row: 4
        text: {en: It stops on the transfer track, zh: 列车停在转换轨}
        all:
          - {point: signalling.on_track, args: {track: transfer_track}, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $depot_run_time
  - action: {en: Give it the destination $zone, zh: 为其设置回 $zone 的目的地}
    do: {command: signalling.return_to_depot}
    expect:
      - id: turns
        row: 5
        text: {en: It changes ends by itself, zh: 列车自行换端}
        point: signalling.leading_cab
        becomes: TC2
        within: $change_ends_time
      - {use: creeps-onto-track, with: {row: 6}}
