fragment: braked-by-atp-cut-in
steps:
  - action: {en: Leave the train in NOM with the key on and the ATP cut out, zh: 打开钥匙、切除 ATP，使列车处于 NOM}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: vehicle.turn_on, args: {switch: atp_cut_out}}
    expect:
      - {id: no-mode, text: {en: The train is in NOM, zh: 列车处于 NOM}, point: signalling.driving_mode, is: NOM,
         within: $response_time}
  - action: {en: Cut the ATP back in, zh: 恢复 ATP}
    do: {command: vehicle.turn_off, args: {switch: atp_cut_out}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-on-dmi, with: {row: 2, reason: atp_restored}}
      - {use: brake-keeps-both, first_row: 3, with: {mode: NOM}}
  - {use: cab-in-mode, with: {mode: CM}}
  - {use: brake-acknowledged, with: {row: 5}}
