fragment: hold-by-bypass
args: [switch, name]
steps:
  - action: {en: "Between stations, turn on the $name", zh: 列车在区间时投入$name}
    do: {command: vehicle.turn_on, args: {switch: $switch}}
    expect:
      - id: set
        row: 1
        text: {en: The train shows the bypass, zh: 车辆显示已旁路}
        point: vehicle.switch_on
        args: {switch: $switch}
        becomes: true
        within: $response_time
      - use: fault-holds-train
  - action: {en: Turn the bypass off, zh: 撤除旁路}
    do: {command: vehicle.turn_off, args: {switch: $switch}}
    expect:
      - id: restored
        row: 4
        text: {en: The train shows the bypass off, zh: 车辆显示旁路已撤除}
        point: vehicle.switch_on
        args: {switch: $switch}
        becomes: false
        within: $response_time
      - use: hold-ends
