id: D.36.1
family: fault
title: {en: Train door faults, zh: 客室门故障}
source: {standard: DBJ33-FAO, table: D.36.1}
duration: 75 min
subjects: [train, platform, door]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.abnormal_doors, is: 0}
sections:
  - id: none-opens
    title: {en: No door opens, zh: 全列打不开}
    steps:
      - action: {en: Disconnect the CC's open output and let the train call, zh: 断开 CC 的开门输出，等列车停站}
        do: {command: signalling.inject_train_fault, args: {fault: open_wire_cut}}
        expect:
          - {use: door-command-unheard, prefix: open, with: {order: open, within: $run_time}}
  - id: none-closes
    title: {en: No door closes, zh: 全列关不上}
    steps:
      - {use: train-dwelling, prefix: close}
      - action: {en: Disconnect the CC's close output and wait out the dwell, zh: 断开 CC 的关门输出，等停站到时}
        do: {command: signalling.inject_train_fault, args: {fault: close_wire_cut}}
        expect:
          - {use: door-command-unheard, prefix: close, first_row: 3, with: {order: close, within: $dwell_and_departure}}
  - id: limit-switch
    title: {en: A closed door loses its locked state, zh: 已关车门失去锁闭表示}
    steps:
      - action: {en: "Between stations, disconnect switch S1 of door $door", zh: 在区间断开 $door 号车门的 S1 开关}
        do: {command: vehicle.inject_door_fault, args: {fault: limit_switch_open, door: $door}}
        expect:
          - {use: door-shown-isolated, prefix: switch, first_row: 5}
          - {use: runs-on-in-fam, with: {row: 7}}
          - id: answered
            row: 7
            text: {en: The vehicle misses no answer from the CC, zh: 车辆不报 CC 无应答}
            point: vehicle.isolation_unanswered
            is: false
            for: $watch_time
      - {use: platform-door-paired, prefix: switch, with: {row: 9}}
  - id: no-answer
    title: {en: "The same, with no answer from the CC", zh: 同上，且 CC 不应答}
    steps:
      - action: {en: Suppress the CC's answer and disconnect switch S1 of door $door, zh: 屏蔽 CC 的应答，再断开 $door 号车门的 S1 开关}
        do:
          - {command: signalling.inject_train_fault, args: {fault: cc_door_feedback_lost}}
          - {command: vehicle.inject_door_fault, args: {fault: limit_switch_open, door: $door}}
        expect:
          - id: unanswered
            row: 8
            text: {en: The vehicle reports the missing answer, zh: 车辆报 CC 无应答}
            point: vehicle.isolation_unanswered
            becomes: true
            within: $alarm_time
  - id: remote
    title: {en: Isolation from the ATS, zh: 远程隔离}
    steps:
      - action: {en: "With the doors closed, isolate door $door from the ATS", zh: 车门关闭时在 ATS 上隔离 $door 号车门}
        do: {command: signalling.isolate_door, args: {door: $door}}
        expect:
          - {use: door-shown-isolated, prefix: remote, first_row: 10}
      - {use: platform-door-paired, prefix: remote, with: {row: 12}}
  - id: obstacle
    title: {en: An obstacle in a door, zh: 防夹与再关门}
    steps:
      - {use: train-dwelling, prefix: obstacle}
      - action: {en: Hold the test block in door $door while the doors close, zh: 在 $door 号车门放入试块，等待关门}
        do: {command: vehicle.obstruct_door, args: {door: $door}}
        expect:
          - {use: gives-up-closing, with: {row: 13, doors: vehicle}}
          - id: obstacle-alarm
            row: 13
            text: {en: The central and the station's ATS report the obstructed door, zh: 中央、车站 ATS 均报车门防夹}
            all:
              - {point: signalling.train_alarm, args: {alarm: door_obstructed}, is: true}
              - {point: signalling.local_train_alarm, args: {alarm: door_obstructed}, is: true}
            within: $dwell_and_departure
          - id: psd-lamp
            row: 14
            text: {en: The lamp of the facing platform door flashes, zh: 对面站台门的状态灯闪烁}
            point: psd.door_lamp
            args: {door: $door}
            becomes: flashing
            within: $dwell_and_departure
      - action: {en: Take the block out, zh: 取出试块}
        do: {command: vehicle.clear_doorway, args: {door: $door}}
        expect:
          - id: closed-again
            row: 15
            text: {en: A second close command shuts the door, zh: 第二次关门命令把门关好}
            all:
              - {point: signalling.door_commands, args: {order: close}, is: 2}
              - {point: vehicle.doors_closed, is: true}
            within: $door_time
  - id: key
    title: {en: Isolation in the saloon, zh: 在客室隔离}
    steps:
      - action: {en: Isolate the closed door $door from inside, zh: 在车内隔离已关好的 $door 号车门}
        do: {command: vehicle.isolate_door, args: {door: $door}}
        expect:
          - {use: door-marked-out-of-service, with: {lamp_row: 17, display_row: 17}}
      - {use: platform-door-paired, prefix: key, with: {row: 16}}
