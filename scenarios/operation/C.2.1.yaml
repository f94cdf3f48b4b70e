id: C.2.1
family: operation
title: {en: Waking trains, zh: 列车唤醒}
source: {standard: DBJ33-FAO, table: C.2.1}
duration: 180 min
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
  - {role: siding, kind: zone, where: {area: mainline}}
  - {role: spare, kind: train}
  - platform
params:
  wake_up_trial_notice:
    default: 52 min
    text: {en: "How long before its departure a train is woken, plus 2 minutes", zh: 出库前的唤醒提前量再加 2 分钟}
    source: DBJ33-FAO C.2.1 (50 min, configurable)
requires:
  - {point: signalling.wake_state, is: asleep}
sections:
  - id: plan
    title: {en: Supply and plan, zh: 供电与计划}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Have the overhead line of $zone dead, zh: 使 $zone 的接触网无电}
        do: {command: signalling.inject_zone_fault, args: {fault: line_dead}}
        expect:
          - id: dead-sent
            row: 1
            discipline: iscs
            text: {en: What the ISCS shows reaches the ATS, zh: ISCS 的无电状态传到 ATS}
            all:
              - {point: systems.line_live, args: {desk: local_iscs}, is: false}
              - {point: systems.line_live, args: {desk: local_ats}, is: false}
            within: $alarm_time
          - id: dead-shown
            row: 2
            discipline: signalling
            text: {en: The depot ATS shows it dead, zh: 车场 ATS 显示无电}
            point: systems.line_live
            args: {desk: local_ats}
            becomes: false
            within: $alarm_time
      - action: {en: Have it live again, zh: 恢复带电}
        do: {command: signalling.clear_zone_fault, args: {fault: line_dead}}
        expect:
          - id: live-sent
            row: 1
            discipline: iscs
            text: {en: Again what the ISCS shows reaches the ATS, zh: ISCS 的带电状态传到 ATS}
            all:
              - {point: systems.line_live, args: {desk: local_iscs}, is: true}
              - {point: systems.line_live, args: {desk: local_ats}, is: true}
            within: $alarm_time
          - id: live-shown
            row: 2
            discipline: signalling
            text: {en: The depot ATS shows it live, zh: 车场 ATS 显示带电}
            point: systems.line_live
            args: {desk: local_ats}
            becomes: true
            within: $alarm_time
      - action: {en: Plan the train to leave in $wake_up_trial_notice, zh: 计划列车 $wake_up_trial_notice 后出库}
        do: {command: signalling.leave_depot, args: {notice: $wake_up_trial_notice}}
        expect:
          - id: on-time
            row: 3
            text: {en: The ATS wakes it 2 minutes later, zh: 2 分钟后 ATS 下达唤醒}
            point: signalling.power_up_sent
            becomes: true
            not_before: 105 s
            within: 135 s
  - id: planned
    title: {en: By the plan, zh: 自动唤醒}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_spks}
    steps:
      - {use: wakes-under-spks, prefix: planned, first_row: 4, with: {wake: signalling.schedule_wake_up}}
  - id: planned-fails
    title: {en: "By the plan, with a failed test", zh: 自动唤醒时测试失败}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.withdraw_train, of: spare}
      - {command: signalling.plan_trip, args: {trip: 1}}
      - {command: signalling.plan_spare, args: {spare: $spare}}
    steps:
      - {use: static-test-fails, prefix: planned, first_row: 4, with: {wake: signalling.schedule_wake_up}}
  - id: planned-siding
    title: {en: "By the plan, failing on the main line", zh: 正线自动唤醒失败}
    setup:
      - {command: signalling.stable_asleep, of: siding}
    steps:
      - {use: static-test-fails-in-siding, prefix: planned, first_row: 4, with: {wake: signalling.schedule_wake_up}}
  - id: remote
    title: {en: From the ATS, zh: 远程唤醒}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_spks}
    steps:
      - {use: wakes-under-spks, prefix: remote, first_row: 16, with: {wake: signalling.wake_up}}
  - id: remote-fails
    title: {en: "From the ATS, with a failed test", zh: 远程唤醒时测试失败}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.withdraw_train, of: spare}
      - {command: signalling.plan_trip, args: {trip: 1}}
      - {command: signalling.plan_spare, args: {spare: $spare}}
    steps:
      - {use: static-test-fails, prefix: remote, first_row: 16, with: {wake: signalling.wake_up}}
  - id: remote-siding
    title: {en: "From the ATS, failing on the main line", zh: 正线远程唤醒失败}
    setup:
      - {command: signalling.stable_asleep, of: siding}
    steps:
      - {use: static-test-fails-in-siding, prefix: remote, first_row: 16, with: {wake: signalling.wake_up}}
  - id: local
    title: {en: On the train, zh: 本地唤醒}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.reserve_spks}
    steps:
      - {use: wakes-under-spks, prefix: local, first_row: 28, with: {wake: vehicle.press_wake_button}}
  - id: local-fails
    title: {en: "On the train, with a failed test", zh: 本地唤醒时测试失败}
    setup:
      - {command: signalling.stable_asleep}
      - {command: signalling.withdraw_train, of: spare}
      - {command: signalling.plan_trip, args: {trip: 1}}
      - {command: signalling.plan_spare, args: {spare: $spare}}
    steps:
      - {use: static-test-fails, prefix: local, first_row: 28, with: {wake: vehicle.press_wake_button}}
  - id: local-siding
    title: {en: "On the train, failing on the main line", zh: 正线本地唤醒失败}
    setup:
      - {command: signalling.stable_asleep, of: siding}
    steps:
      - {use: static-test-fails-in-siding, prefix: local, first_row: 28, with: {wake: vehicle.press_wake_button}}
