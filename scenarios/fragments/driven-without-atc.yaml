fragment: driven-without-atc
args: [row]
steps:
  - action: {en: Cut out the ATC, zh: 切除 ATC}
    do: {command: vehicle.turn_on, args: {switch: atp_cut_out}}
  - {use: driven-to-platform, with: {row: $row, mode: EUM}}
