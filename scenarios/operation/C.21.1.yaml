id: C.21.1
family: operation
title: {en: Moving between depot tracks, zh: 场内自动转线}
source: {standard: DBJ33-FAO, table: C.21.1}
duration: 60 min
note:
  en: The table carries the title of C.19.1 by mistake. Choose the SPKS that covers the handover track.
  zh: 表题误印为 C.19.1 的标题。请选择防护边界转换轨的 SPKS。
subjects:
  - train
  - {kind: zone, where: {area: depot}, same: depot}
  - {role: target, kind: zone, where: {area: depot}, same: depot}
  - {kind: spks, where: {area: depot}, same: depot}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_zone, of: target}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: automatic
    title: {en: Within the automatic area, zh: 自动化区内调车}
    steps:
      - action: {en: Give the train the destination code of the headshunt, zh: 为列车设置牵出线的目的地码}
        do: {command: signalling.send_to_track, args: {track: headshunt}}
        expect:
          - id: route
            row: 1
            text: {en: The ATS sets the route, zh: ATS 排出相应进路}
            point: signalling.route_to_track
            args: {track: headshunt}
            becomes: true
            within: $route_time
          - id: headshunt
            row: 2
            text: {en: The train runs there and stops, zh: 列车到达并停车}
            all:
              - {point: signalling.on_track, args: {track: headshunt}, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $depot_run_time
          - id: in-fam
            row: 2
            text: {en: It stays in FAM, zh: 全程保持 FAM}
            point: signalling.driving_mode
            is: FAM
            until: headshunt
      - action: {en: Give it the code of $target, zh: 设置 $target 的目的地码}
        do: {command: signalling.send_to_zone, of: target}
        expect:
          - id: changing
            row: 3
            text: {en: The train starts to change ends by itself, zh: 列车自行开始换端}
            point: signalling.changing_ends
            becomes: true
            within: $route_time
          - id: changed
            row: 3
            text: {en: The change ends with the train in FAM, zh: 换端结束，列车处于 FAM}
            all:
              - {point: signalling.changing_ends, is: false}
              - {point: signalling.driving_mode, is: FAM}
            after: changing
            within: $change_ends_time
          - id: moved
            row: 4
            text: {en: It stops on the mark of $target, zh: 列车在 $target 停准}
            all:
              - {point: signalling.stopped_at_zone, of: target, is: true}
              - {point: signalling.on_mark, is: true}
            after: changed
            within: $depot_run_time
  - id: manual
    title: {en: To the manual area and back, zh: 往返非自动化区}
    steps:
      - action: {en: Give the train the destination code of the handover track, zh: 为列车设置边界转换轨的目的地码}
        do: {command: signalling.send_to_track, args: {track: boundary_track}}
        expect:
          - id: boundary
            row: 5
            text: {en: It stops on the mark there by itself, zh: 列车在该处自行停准}
            all:
              - {point: signalling.on_track, args: {track: boundary_track}, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.stop_error, between: $stop_window}
            within: $depot_run_time
      - {use: into-manual-area, with: {rows: {taken: 6, driven: 7}}}
      - {use: out-of-manual-area, with: {row: 8}}
      - action: {en: The train waits, zh: 列车等待}
        expect:
          - id: standby
            row: 8
            text: {en: It stands by, zh: 工况为待命}
            point: signalling.duty
            is: standby
            after: fam
            within: $response_time
      - action: {en: Turn $spks on, zh: 激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - id: lamp
            row: 9
            text: {en: The lamp at the way in lights, zh: 入口指示灯亮}
            point: signalling.spks_lamp
            becomes: true
            within: $response_time
          - {use: track-protected, with: {desk: signalling.local_spks_area_shown}}
      - action: {en: Present a card there, zh: 在入口刷卡}
        do: {command: iscs.swipe_card}
        expect:
          - id: unlocked
            row: 9
            text: {en: The access door unlocks, zh: 通道门解锁}
            point: iscs.access_door_unlocked
            becomes: true
            within: $response_time
      - action: {en: The driver releases door 1 or 2 of a cab car, zh: 司机解锁 Tc 车 1 或 2 号门}
        do: {command: vehicle.open_staff_door, args: {side: inside}}
        expect:
          - id: way-out
            row: 10
            text: {en: The door opens, zh: 车门打开}
            point: vehicle.staff_door_open
            becomes: true
            within: $response_time
      - action: {en: "With the driver off and clear, close the door and reset $spks", zh: 司机下车撤出后关门，复位 $spks}
        do:
          - {command: vehicle.close_staff_door}
          - {command: signalling.reset_spks}
        expect:
          - id: cleared
            row: 11
            text: {en: The depot ATS shows the switch off, zh: 车场 ATS 显示 SPKS 已复位}
            point: signalling.local_spks_area_shown
            becomes: false
            within: $alarm_time
      - action: {en: Give the train the destination code of $target, zh: 为列车设置 $target 的目的地码}
        do: {command: signalling.send_to_zone, of: target}
        expect:
          - id: stabled
            row: 12
            text: {en: It runs there and stops, zh: 列车到达并停车}
            point: signalling.stopped_at_zone
            of: target
            becomes: true
            within: $depot_run_time
