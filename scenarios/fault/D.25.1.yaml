id: D.25.1
family: fault
title: {en: Platform doors fail to open, zh: 站台门打不开}
source: {standard: DBJ33-FAO, table: D.25.1}
duration: 45 min
subjects:
  - train
  - platform
  - door
  - {role: follower, kind: train}
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_at_platform, of: [follower, origin]}
  - {command: signalling.place_before_platform}
  - {command: signalling.join_test, of: follower, args: {other: $train}}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: one-door
    title: {en: One door, zh: 单道门}
    steps:
      - action: {en: Jam door $door and let the train call, zh: 使 $door 号门打不开，等列车停站}
        do: {command: psd.inject_door_fault, args: {fault: fails_to_open, door: $door}}
        expect:
          - {use: psd-fault-on-iscs, prefix: one, with: {row: 1, within: $run_time}}
          - id: one-calls
            text: {en: The train calls and door $door stays shut, zh: 列车停站开门，$door 号站台门未开}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.door_open, args: {door: $door}, is: false}
            within: $run_time
      - action: {en: Turn its LCB to manual close, zh: 将该门 LCB 转到“手动关”}
        do: {command: psd.set_lcb, args: {door: $door, position: manual_closed}}
      - {use: next-train-paired, with: {row: 2}}
  - id: whole-side
    title: {en: The whole side, zh: 整侧}
    steps:
      - action: {en: Make the side ignore the open command and let the train call, zh: 使整侧不响应开门命令，等列车停站}
        do: {command: psd.inject_fault, args: {fault: side_stays_shut}}
        expect:
          - {use: psd-fault-on-iscs, prefix: side, with: {row: 3, within: $run_time}}
          - id: kept
            row: 4
            text: {en: "The signalling sees them shut, and keeps the train there with its doors open", zh: 信号发现站台门未开，列车开着门不发车}
            all:
              - {point: signalling.psd_status, is_not: open}
              - {point: vehicle.doors_open, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $run_time
            for: $longest_dwell
      - action: {en: Hold the train and open the doors from the PSL, zh: 扣车，用 PSL 开门}
        do:
          - {command: signalling.hold_platform}
          - {command: psd.operate_panel, args: {panel: psl, order: open}}
        expect:
          - id: psl-opens
            row: 5
            text: {en: The whole side opens, zh: 整侧开启}
            point: psd.doors_open
            becomes: true
            within: $door_time
          - id: psl-lamp
            row: 5
            text: {en: The PSL's lamp comes on, zh: PSL 操作灯亮起}
            point: psd.panel_in_control
            args: {panel: psl}
            becomes: true
            within: $response_time
      - action: {en: Put the PSL out of order, zh: 使 PSL 失效}
        do:
          - {command: psd.release_panel, args: {panel: psl}}
          - {command: psd.inject_fault, args: {fault: psl_failed}}
        expect:
          - {id: psl-shut, text: {en: The doors close, zh: 站台门关上}, point: psd.doors_closed, is: true, within: $door_time}
      - action: {en: Open the doors from the IBP, zh: 用 IBP 盘开门}
        do: {command: psd.operate_panel, args: {panel: ibp, order: open}}
        expect:
          - id: ibp-opens
            row: 6
            text: {en: The whole side opens, zh: 整侧开启}
            point: psd.doors_open
            becomes: true
            within: $door_time
      - action: {en: Put the IBP out of order too, zh: 使 IBP 盘也失效}
        do:
          - {command: psd.release_panel, args: {panel: ibp}}
          - {command: psd.inject_fault, args: {fault: ibp_failed}}
        expect:
          - {id: ibp-shut, text: {en: The doors close, zh: 站台门关上}, point: psd.doors_closed, is: true, within: $door_time}
      - for_each:
          - {id: opens, position: manual_open, open: true, verb: {en: Open, zh: 打开}}
          - {id: closes, position: manual_closed, open: false, verb: {en: Close, zh: 关闭}}
        as: move
        steps:
          - action: {en: $move.verb door $door at its LCB, zh: 用 LCB $move.verb $door 号门}
            do: {command: psd.set_lcb, args: {door: $door, position: $move.position}}
            expect:
              - id: lcb-$move.id
                row: 7
                text: {en: The door follows its LCB, zh: 该门随 LCB 动作}
                point: psd.door_open
                args: {door: $door}
                becomes: $move.open
                within: $door_time
  - id: open-signal
    title: {en: Open state not received, zh: 信号收不到开门状态}
    steps:
      - action: {en: Cut the open state off from the signalling and let the train call, zh: 切断送往信号的开门状态，等列车停站}
        do: {command: psd.inject_fault, args: {fault: open_signal_lost}}
        expect:
          - id: really-open
            text: {en: The platform doors open, zh: 站台门实际已开}
            point: psd.doors_open
            becomes: true
            within: $run_time
          - id: ats-alarm
            row: 8
            text: {en: The ATS raises a platform door alarm, zh: ATS 报站台门故障}
            point: signalling.platform_alarm
            args: {alarm: psd_fault}
            is: true
            after: really-open
            within: $door_time
