id: C.8.1
family: operation
title: {en: Between stations, zh: 区间运行}
source: {standard: DBJ33-FAO, table: C.8.1}
duration: 60 min
exclusive: true
note:
  en: The second and third announcements of row 5 are timed from the first.
  zh: 第 5 行的第二、三次广播均自第一次起算。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: origin, kind: platform, from: platform.previous}
  - {role: other, kind: train}
  - {role: elsewhere, kind: platform, where: {turnback: none}}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: run
    title: {en: An ordinary run, zh: 正常运行}
    setup:
      - {command: signalling.place_at_platform, of: origin}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Let the train run from $origin to $platform, zh: 列车由 $origin 开往 $platform}
        do: {command: signalling.schedule_departure}
        expect:
          - id: traction
            row: 1
            text: {en: The DMI shows traction, zh: DMI 显示牵引}
            point: signalling.ato_demand
            above: 0 %
            within: $departure_window
          - id: coasting
            row: 1
            text: {en: Then coasting, zh: 随后显示惰行}
            all:
              - {point: signalling.ato_demand, is: 0 %}
              - {point: vehicle.speed, above: 5 km/h}
            after: traction
            within: $run_time
          - id: braking
            row: 1
            text: {en: Then braking, zh: 最后显示制动}
            point: signalling.ato_demand
            below: 0 %
            after: coasting
            within: $run_time
          - id: arrives
            row: 1
            text: {en: The train stops at $platform, zh: 列车在 $platform 停车}
            point: signalling.stopped_at_platform
            is: true
            after: braking
            within: $run_time
          - id: speeds
            row: 2
            text: {en: The DMI and the train's own display stay under $top_speed, zh: DMI 和车辆屏的速度均不超过 $top_speed}
            all:
              - {point: signalling.dmi_speed, at_most: $top_speed}
              - {point: vehicle.speed, at_most: $top_speed}
            until: arrives
          - id: mode-shown
            row: 3
            text: {en: The ATS shows it in FAM, zh: ATS 显示其为 FAM}
            point: signalling.ats_driving_mode
            is: FAM
            until: arrives
          - id: punctuality
            row: 3
            discipline: signalling
            text: {en: The ATS shows how early or late it runs, zh: ATS 显示其早晚点}
  - id: stop-button
    title: {en: The next platform's emergency stop, zh: 前方站紧急停车}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: Press the emergency stop at $platform, zh: 按下 $platform 的紧急停车按钮}
        do: {command: signalling.press_emergency_stop}
        expect:
          - id: halts
            row: 4
            text: {en: The train stops short of the platform, zh: 列车停在站外}
            all:
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.in_platform, is: false}
            within: $run_time
          - id: gently
            row: 4
            text: {en: It uses no emergency brake, zh: 未施加紧急制动}
            point: signalling.emergency_brake
            is: false
            until: halts
          - id: first-call
            row: 5
            discipline: vehicle
            text: {en: It announces the stop at once, zh: 车内随即告知临时停车}
            point: pa_pis.temporary_stop_plays
            is: 1
            after: halts
            within: $announcement_time
          - id: second-call
            row: 5
            discipline: vehicle
            text: {en: It does so again after 2 minutes, zh: 2 分钟后第二次播放}
            point: pa_pis.temporary_stop_plays
            is: 2
            after: first-call
            not_before: $second_stop_notice_earliest
            within: $second_stop_notice_latest
          - id: third-call
            row: 5
            discipline: vehicle
            text: {en: And again after 5 minutes, zh: 5 分钟后第三次播放}
            point: pa_pis.temporary_stop_plays
            is: 3
            after: first-call
            not_before: $third_stop_notice_earliest
            within: $third_stop_notice_latest
      - action: {en: Reset the emergency stop, zh: 复位紧急停车按钮}
        do: {command: signalling.reset_emergency_stop}
        expect:
          - id: goes-on
            row: 6
            text: {en: "The train runs in by itself and stops, in FAM", zh: 列车以 FAM 自行进站停车}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.on_mark, is: true}
              - {point: signalling.driving_mode, is: FAM}
            within: $run_time
  - id: all-trains
    title: {en: No train is authorised, zh: 撤销全线授权}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.place_before_platform, of: [other, elsewhere]}
    steps:
      - action: {en: Revoke the authorisation of all trains, zh: 撤销所有列车的授权}
        do: {command: signalling.revoke_line_fao}
        expect:
          - {use: stops-and-stays, with: {id: all, row: 7}}
          - {use: stops-and-stays, with: {id: all-other, row: 7, by: other, at: elsewhere}}
          - {use: hold-announced-again, with: {id: all-told, row: 8, after: all-stops}}
      - action: {en: Restore it, zh: 恢复授权}
        do: {command: signalling.grant_line_fao}
        expect:
          - {use: doors-close-now, with: {id: all-closed, row: 9}}
          - {use: departs, with: {id: all-leaves, row: 9, after: all-closed}}
          - id: other-leaves
            row: 9
            discipline: signalling
            text: {en: So does $other, zh: $other 同样驶离}
            point: vehicle.speed
            of: other
            above: 5 km/h
            within: $departure_window
  - id: one-train
    title: {en: One train is not authorised, zh: 撤销单列车授权}
    setup:
      - {command: signalling.place_before_platform}
      - {command: signalling.place_before_platform, of: [other, elsewhere]}
    steps:
      - action: {en: Revoke the authorisation of $train, zh: 撤销 $train 的授权}
        do: {command: signalling.revoke_train_fao}
        expect:
          - {use: stops-and-stays, with: {id: one, row: 10}}
          - {use: hold-announced-again, with: {id: one-told, row: 11, after: one-stops}}
          - id: other-stops
            row: 12
            text: {en: $other makes its stop at $elsewhere, zh: $other 在 $elsewhere 停站}
            all:
              - {point: signalling.stopped_at_platform, of: [other, elsewhere], is: true}
              - {point: vehicle.doors_open, of: other, is: true}
            within: $run_time
          - id: other-runs
            row: 12
            text: {en: It leaves again in FAM, zh: 该车以 FAM 照常发车}
            all:
              - {point: signalling.driving_mode, of: other, is: FAM}
              - {point: vehicle.speed, of: other, above: 5 km/h}
            after: other-stops
            within: $run_time
      - action: {en: Restore it, zh: 恢复授权}
        do: {command: signalling.grant_train_fao}
        expect:
          - {use: doors-close-now, with: {id: one-closed, row: 13}}
          - {use: departs, with: {id: one-leaves, row: 13, after: one-closed}}
