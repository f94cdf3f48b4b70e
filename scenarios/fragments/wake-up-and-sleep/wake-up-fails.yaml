# Rows 1 to 4 of table D.59.1, for a fault of one discipline.
fragment: wake-up-fails
args: [inject, clear, fault, name, alarm, other_alarm]
steps:
  - action: {en: Simulate a $name fault and let the planned wake-up fall due, zh: 模拟$name故障，等待计划唤醒}
    do:
      - {command: $inject, args: {fault: $fault}}
      - {command: signalling.schedule_wake_up}
    expect:
      - for_each:
          - {id: central, row: 1, point: signalling.train_alarm, name: {en: central, zh: 中央}}
          - {id: depot, row: 2, point: signalling.local_train_alarm, name: {en: depot, zh: 车场}}
        as: desk
        expect:
          - id: $desk.id
            row: $desk.row
            text: {en: The $desk.name ATS reports the failure under $name, zh: $desk.name ATS 按$name专业报唤醒失败}
            all:
              - {point: $desk.point, args: {alarm: $alarm}, is: true}
              - {point: $desk.point, args: {alarm: $other_alarm}, is: false}
            within: $power_up_time
      - id: braked
        row: 1
        text: {en: "The train is in FAM, held by the emergency brake", zh: 列车处于 FAM，紧急制动施加}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: vehicle.emergency_brake, is: true}
        within: $power_up_time
  - action: {en: Wake it again from the ATS, zh: 再次远程唤醒}
    do: {command: signalling.wake_up}
    expect:
      - id: tries-again
        row: 3
        text: {en: The wake-up starts again, zh: 唤醒重新开始}
        point: signalling.wake_state
        becomes: self_test
        within: $response_time
      - id: braked-again
        row: 3
        text: {en: "It ends as before, in FAM with the emergency brake on", zh: 结果同前：FAM，紧急制动施加}
        all:
          - {point: signalling.wake_state, is: failed}
          - {point: signalling.driving_mode, is: FAM}
          - {point: vehicle.emergency_brake, is: true}
        after: tries-again
        within: $power_up_time
  - action: {en: Put the train to sleep from the ATS, zh: 远程休眠列车}
    do: {command: signalling.sleep}
    expect:
      - id: sleeps
        row: 4
        text: {en: The train sleeps, zh: 列车休眠}
        point: signalling.wake_state
        becomes: asleep
        within: $sleep_time
  - action: {en: Remove the fault, zh: 恢复故障}
    do: {command: $clear, args: {fault: $fault}}
