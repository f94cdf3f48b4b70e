fragment: wakes-without-position
args: [row, at]
steps:
  - action: {en: "Cover both initialising balises, then wake the train", zh: 屏蔽两个初始化应答器后唤醒列车}
    do:
      - {command: signalling.inject_zone_fault, of: $at, args: {fault: balises_failed}}
      - {command: signalling.wake_up}
    expect:
      - {id: powered, row: $row, text: {en: The train powers up, zh: 列车上电},
         point: vehicle.low_voltage_on, becomes: true, within: $power_up_time}
      - id: no-fam
        row: $row
        text: {en: It finds no position and never enters FAM, zh: 列车始终无定位，不进入 FAM}
        all:
          - {point: signalling.localised, is: false}
          - {point: signalling.driving_mode, is_not: FAM}
        after: powered
        for: $wake_up_time
