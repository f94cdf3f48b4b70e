id: E.4.1
family: emergency
title: {en: A drill for a fire on a train, zh: 列车火灾演练}
source: {standard: DBJ33-FAO, table: E.4.1}
duration: 3 h
exclusive: true
note:
  en: >-
    The station really loses its power and lighting: clear it of the public first. The automatic hold is looked for at
    the burning train's platform, and the skip is set on the other track. In the tunnel, the emergency stop button of
    the platform ahead brings the train to its stand. E.2.1 tests the door release in full.
  zh: >-
    车站会真实切除动力和照明，须先清场。自动扣车在着火列车所在站台检查，跳停设在邻线。区间部分用前方站台的紧急停车按钮使列车迫停。
    车门紧急解锁的完整测试见 E.2.1。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: opposite, kind: platform, from: platform.opposite}
  - {kind: spks, from: platform.spks}
  - smoke_detector
  - door
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.smoke_alarm_count, is: 0}
sections:
  - id: false-alarm
    title: {en: A false alarm at a platform, zh: 列车在站台，误报}
    setup:
      - {command: signalling.place_dwelling}
    steps:
      - use: train-fire-reported
      - {use: train-fire-reset, with: {row: 5}}
  - id: platform
    title: {en: A fire at a platform, zh: 列车在站台起火}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_platform, of: opposite}
      - {command: iscs.set_station_air_mode, args: {desk: ibp, mode: normal}}
    requires:
      - {point: iscs.fire_panel_normal, is: true}
    steps:
      - action: {en: "Trigger detector $smoke_detector; the video confirms a fire", zh: 触发 $smoke_detector 号感烟，视频确认起火}
        do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
        expect:
          - id: held
            row: 6
            text: {en: The ATS sets a hold by itself, zh: ATS 自行扣车}
            point: signalling.platform_held
            becomes: true
            within: $alarm_time
          - id: hold-told
            row: 6
            text: {en: It tells the dispatcher so, zh: 并向行调给出提示}
            point: signalling.platform_alarm
            args: {alarm: automatic_hold}
            becomes: true
            within: $alarm_time
      - {use: skip-ordered, with: {row: 7, at: opposite, name: $opposite}}
      - {use: train-is-told, with: {row: 8}}
      - action: {en: "Told of the fire, platform staff press a call point", zh: 接到通知后，站台人员按下手报}
        do: {command: iscs.press_call_point}
        expect:
          - id: panel
            row: 9
            text: {en: The FAS panel shows a fire on the platform, zh: FAS 主机报站台火警}
            point: iscs.fire_panel_alarm
            args: {area: platform}
            becomes: true
            within: $fire_alarm_time
      - action: {en: The station controller confirms it on the panel, zh: 行值在主机上人工确认}
        do: {command: iscs.confirm_fire}
        expect:
          - {use: fire-linkage-starts, with: {row: 9}}
          - {use: public-area-responds, first_row: 10}
      - {use: smoke-doors-open, with: {row: 18}}
      - {use: escalators-stop, with: {row: 19}}
      - action: {en: "With the fire out, reset the call point and the FAS panel", zh: 火灭后复位手报和 FAS 主机}
        do: {command: iscs.reset_call_point}
        expect:
          - id: panel-reset
            row: 20
            text: {en: Both return to normal and stay so, zh: 两者恢复正常并保持}
            all:
              - {point: iscs.call_point_pressed, becomes: false}
              - {point: iscs.fire_panel_normal, becomes: true}
            within: $fire_alarm_time
            for: $watch_time
      - {use: driver-takes-over, with: {row: 24, mode: CM}}
      - {use: train-fire-reset, with: {row: 21}, prefix: platform}
      - {use: air-mode-reset, with: {row: 22}}
      - {use: smoke-doors-close, with: {row: 23}}
      - {use: driven-out-of-service, with: {row: 24}}
  - id: tunnel-false-alarm
    title: {en: A false alarm in the tunnel, zh: 列车在区间，误报}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: "Trigger detector $smoke_detector; the video shows no fire", zh: 触发 $smoke_detector 号感烟，视频未见火情}
        do: {command: vehicle.trigger_smoke_detector, args: {detector: $smoke_detector}}
        expect:
          - id: comes-in
            row: 29
            text: {en: The train reaches $platform with the alarm standing, zh: 列车带着火警到达 $platform}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.train_alarm, args: {alarm: train_fire}, is: true}
            within: $run_time
      - {use: train-fire-reset, with: {row: 29}, prefix: arrived}
  - id: tunnel
    title: {en: A fire on a stranded train, zh: 迫停区间的列车起火}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_platform, of: opposite}
      - {command: signalling.reserve_spks}
      - {command: signalling.press_emergency_stop}
    requires:
      - all:
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.in_section, is: true}
        within: $run_time
    steps:
      - {use: train-fire-reported, first_row: 25, prefix: tunnel}
      - action: {en: The video confirms a fire; the dispatcher brakes the train, zh: 视频确认起火，行调远程制动该车}
        do: {command: signalling.apply_remote_brake}
        expect:
          - {use: remote-brake-holds, with: {row: 30}}
      - {use: skip-ordered, with: {row: 31, at: opposite, name: $opposite}, prefix: tunnel}
      - {use: train-is-told, with: {row: 32}, prefix: tunnel}
      - action: {en: "As the dispatcher tells them, a passenger pulls the handle of door $door", zh: 乘客按行调指引拉下 $door 号门的手柄}
        do: {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - {use: release-asked, with: {row: 33}}
      - action: {en: The dispatcher consents, zh: 行调同意解锁}
        do: {command: signalling.answer, args: {prompt: door_release, answer: confirm}}
        expect:
          - {use: release-granted, with: {row: 33}}
      - {use: release-opens, with: {id: way-out, row: 33}}
      - action: {en: The station turns $spks on, zh: 车站激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - {use: spks-indicated, with: {lamp_row: 34, area_row: 34}}
          - {use: track-protected}
      - {use: tunnel-fans-run, with: {row: 36, mode: fire}}
      - action: {en: The dispatcher gives both stations the way out; a driver and staff walk to the train, zh: 行调向两端车站通报疏散方向，司机和站务步行前往列车}
        expect:
          - {id: led-out, row: 35, discipline: operations, text: {en: The staff lead the passengers out, zh: 站务带乘客撤出区间}}
      - {use: driver-takes-over, with: {row: 35, mode: CM}, prefix: tunnel}
      - {use: train-fire-reset, with: {row: 37}, prefix: tunnel}
      - action: {en: "With the tunnel clear, lift every protection and drive to $platform", zh: 区间出清后撤除各项防护，驾驶至 $platform}
        do:
          - {command: vehicle.reset_door_release, args: {door: $door}}
          - {command: signalling.reset_spks}
          - {command: signalling.reset_emergency_stop}
          - {command: signalling.release_remote_brake}
          - {command: vehicle.drive_on}
        expect:
          - id: brought-in
            row: 38
            text: {en: The driver brings the train in under CM, zh: 司机以 CM 将列车开进站}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.driving_mode, is: CM}
            within: $slow_run_time
      - {use: driven-out-of-service, with: {row: 38}, prefix: tunnel}
