fragment: atc-cut-out
args: [row]
steps:
  - action: {en: Cut out the ATC and bypass the coupler monitoring, zh: 切除 ATC，旁路车钩监视}
    do:
      - {command: vehicle.turn_on, args: {switch: atp_cut_out}}
      - {command: vehicle.turn_on, args: {switch: coupler_bypass}}
    expect:
      - id: cut-out
        row: $row
        text: {en: The train shows both switches operated, zh: 车辆显示两个旋钮均已动作}
        all:
          - {point: vehicle.switch_on, args: {switch: atp_cut_out}, is: true}
          - {point: vehicle.switch_on, args: {switch: coupler_bypass}, is: true}
        within: $response_time
