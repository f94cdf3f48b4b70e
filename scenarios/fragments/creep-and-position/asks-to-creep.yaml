# A network fails between stations, until the ATS `asks`.
fragment: asks-to-creep
args: [fault, network, rows]
steps:
  - action: {en: Cut the network between $network, zh: 断开$network之间的网络}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - id: brakes
        row: $rows.brakes
        discipline: signalling
        text: {en: The train stops under the emergency brake, zh: 列车紧急制动至停车}
        all:
          - {point: vehicle.emergency_brake, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $stopping_time
      - id: asks
        row: $rows.asks
        text: {en: The ATS offers creep mode, zh: ATS 弹窗询问是否蠕动}
        point: signalling.prompt
        args: {prompt: creep}
        becomes: true
        within: $stopping_time
