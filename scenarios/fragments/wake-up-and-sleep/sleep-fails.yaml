# The planned sleep fails (rows 1 and 2 of table D.60.1), and so does the dispatcher's.
fragment: sleep-fails
args: [inject, fault, alarm, other_alarm, name, remote_row]
steps:
  - action: {en: Simulate a $name fault and let the planned sleep fall due, zh: 模拟$name故障，等待计划休眠}
    do:
      - {command: $inject, args: {fault: $fault}}
      - {command: signalling.plan_sleep}
    expect:
      - for_each:
          - {id: central, row: 1, point: signalling.train_alarm, name: {en: central, zh: 中央}}
          - {id: depot, row: 2, point: signalling.local_train_alarm, name: {en: depot, zh: 车场}}
        as: desk
        expect:
          - id: $desk.id
            row: $desk.row
            text: {en: The $desk.name ATS reports the failure under $name, zh: $desk.name ATS 按$name专业报休眠失败}
            all:
              - {point: $desk.point, args: {alarm: $alarm}, is: true}
              - {point: $desk.point, args: {alarm: $other_alarm}, is: false}
            within: $sleep_time
  - action: {en: Try to put the train to sleep from the ATS, zh: 在 ATS 上尝试远程休眠}
    do: {command: signalling.sleep}
    expect:
      - id: stays-awake
        row: $remote_row
        text: {en: The train does not sleep, zh: 列车不休眠}
        all:
          - {point: signalling.wake_state, is: awake}
          - {point: vehicle.low_voltage_on, is: true}
        for: $sleep_time
