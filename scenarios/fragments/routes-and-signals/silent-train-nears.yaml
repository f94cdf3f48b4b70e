# A train with its ATC cut out is driven towards a disturbed counter. `route` gives it the way there.
fragment: silent-train-nears
args: [row, kind]
steps:
  - {use: counter-disturbed, with: {kind: $kind, row: $row}}
  - action: {en: Cut out the ATC and turn the key, zh: 切除 ATC，打开钥匙}
    do:
      - {command: vehicle.turn_on, args: {switch: atp_cut_out}}
      - {command: vehicle.turn_on, args: {switch: driver_key}}
    expect:
      - {id: stands, text: {en: The train stands, zh: 列车停稳}, point: vehicle.speed, at_most: 0 km/h,
         within: $stopping_time}
  - {use: cab-in-mode, with: {mode: EUM}}
  - action: {en: Drive towards the counter, zh: 驾驶列车接近该区段}
    do: {command: vehicle.drive_on}
    expect:
      - id: pink
        row: $row
        text: {en: The central and the local ATS show it occupied in pink, zh: 中央和现地 ATS 均显示粉色占用}
        all:
          - {point: "signalling.${kind}_indication", args: {desk: central_ats}, is: occupied}
          - {point: "signalling.${kind}_indication", args: {desk: local_ats}, is: occupied}
          - {point: vehicle.speed, above: 0 km/h}
        within: $run_time
