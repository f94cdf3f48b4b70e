fragment: driven-without-atc
args: [row]
steps:
  - action: {en: Cut out the ATC, zh: 切除 ATC}
    do: {command: vehicle.turn_on, args: {switch: atp_cut_out}}
    expect:
      - id: cut-out
        row: $row
        text: {en: The train shows it cut out, zh: 车辆显示 ATC 已切除}
        point: vehicle.switch_on
        args: {switch: atp_cut_out}
        becomes: true
        within: $response_time
  - {use: driven-to-platform, with: {row: $row, mode: EUM}}
