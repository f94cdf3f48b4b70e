id: D.51.1
family: fault
title: {en: Causes of an emergency brake, zh: 列车紧急制动}
source: {standard: DBJ33-FAO, table: D.51.1}
note:
  en: >-
    Causes 1, 18, 27, 28, 33 and 35 have no rows: see the tables on CC failure, creep mode, door release, SPKS and wash
    faults. Where a cause names several modes, one of them is tested. Row 155 is read as a hold at the next
    platform with the emergency brake applied there, and row 169 as the same overspeed with a driver.
  zh: >-
    第 1、18、27、28、33、35 项没有独立的行，见 CC 故障、蠕动、紧急解锁、SPKS 和洗车故障各表。一项列出多种模式时只测其中一种。
    第 155 行理解为到下一站扣车并在站内施加紧急制动；第 169 行理解为有人驾驶时的同类超速。
duration: 9 h
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
  - {kind: spks, from: ahead.spks}
  - {role: terminus, kind: platform, where: {turnback: front}}
  - door
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.emergency_brake, is: false}
sections:
  - id: speed-sensor
    title: {en: 2. Speed measurement fails, zh: 2. 测速故障}
    setup: &running
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform, of: ahead}
      - {command: signalling.reserve_spks}
    steps:
      - use: onboard-input-lost
        prefix: sensor
        with: {fault: speed_sensor_fault, action: {en: Fail the speed sensors, zh: 使速度传感器故障}}
      - {use: emptied-and-withdrawn, prefix: sensor, with: {row: 7}}
  - id: integrity
    title: {en: 3. Integrity lost, zh: 3. 完整性丢失}
    setup: *running
    steps: [{use: train-parts, prefix: integrity, first_row: 8}]
  - id: emergency-brake
    title: {en: 4. Emergency brake fails, zh: 4. EB 失效}
    setup: *running
    steps:
      - {use: brake-not-proved, prefix: eb, first_row: 17,
         with: {fault: emergency_brake_failed, name: {en: emergency brake, zh: 紧急制动}}}
  - id: service-brake
    title: {en: 5. Full service brake fails, zh: 5. FSB 失效}
    setup: *running
    steps:
      - {use: brake-not-proved, prefix: fsb, first_row: 23,
         with: {fault: service_brake_failed, name: {en: full service brake, zh: 最大常用制动}}}
  - id: cab-activation
    title: {en: 6. Cab activation lost, zh: 6. 车头激活丢失}
    setup: *running
    steps:
      - {use: onboard-input-lost, prefix: cab, first_row: 29,
         with: {fault: cab_activation_lost, action: {en: Cut the leading cab's activation, zh: 断开车头激活信号}}}
  - id: work-zone
    title: {en: 7. Work zone, zh: 7. 施工区域}
    setup: *running
    steps: [{use: braked-in-work-zone, prefix: work, first_row: 36}]
  - id: overspeed
    title: {en: 8. Overspeed, zh: 8. 超速}
    setup: *running
    steps:
      - action: {en: Force the train above its limit, zh: 使列车超速}
        do: {command: vehicle.force_overspeed}
        expect:
          - {use: emergency-stop, prefix: fast, with: {row: 42, within: $departure_window}}
          - {use: brake-explained, prefix: fast, with: {row: 43, reason: overspeed}}
          - {use: brake-keeps-both, prefix: fast, first_row: 44}
          - {use: brake-lifts-and-resumes, prefix: fast, with: {row: 46, run_row: 47}}
  - id: reversing-rm
    title: {en: 9. Reversing too far in RM, zh: 9. RM 退行超限}
    setup: &waiting
      - {command: signalling.place_at_platform}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: ahead}
    steps: [{use: reverses-too-far, prefix: back-rm, first_row: 48, with: {mode: RM}}]
  - id: direction
    title: {en: 10. Invalid direction, zh: 10. 方向输入非法}
    setup: *running
    steps:
      - {use: invalid-input, prefix: direction, first_row: 54,
         with: {fault: direction_invalid, name: {en: direction controller, zh: 方向控制器}}}
      - action: {en: Put the train back in FAM, zh: 将列车转回 FAM}
        do: {command: signalling.select_mode, args: {mode: FAM}}
        expect: [{use: moves-off, with: {id: direction-runs-on, row: 60}}]
  - id: door-mode
    title: {en: 11. Invalid door mode, zh: 11. 门模式非法}
    setup: *waiting
    steps:
      - {use: driven-into-section, prefix: door-mode, with: {mode: CM}}
      - {use: invalid-input, prefix: door-mode, first_row: 61,
         with: {fault: door_mode_invalid, name: {en: door mode selector, zh: 门模式开关}}}
  - id: reversing-cm
    title: {en: 12. Reversing too far in CM, zh: 12. CM 退行超限}
    setup: *waiting
    steps: [{use: reverses-too-far, prefix: back-cm, first_row: 67, with: {mode: CM}}]
  - id: roll-forward
    title: {en: 13. Rolling forward, zh: 13. 前溜}
    setup: *waiting
    steps:
      - action: {en: Let the train roll forward more than 0.5 m, zh: 使列车前溜 0.5 m 以上}
        do: {command: vehicle.let_roll, args: {distance: $roll_forward_distance}}
        expect:
          - {use: emergency-stop, prefix: forward, with: {row: 73}}
          - {use: brake-explained, prefix: forward, with: {row: 74, reason: roll_forward}}
          - {use: brake-on-dmi, prefix: forward, with: {row: 75, reason: roll_forward}}
          - {use: brake-keeps-both, prefix: forward, first_row: 76}
          - {use: brake-lifts-at-a-stand, prefix: forward, with: {row: 78}}
      - action: {en: Let its departure fall due, zh: 安排发车}
        do: {command: signalling.schedule_departure}
        expect: [{use: moves-off, with: {id: forward-runs-on, row: 79}}]
  - id: roll-back
    title: {en: 14. Rolling back, zh: 14. 后溜}
    setup: *waiting
    steps: [{use: rolls-back-driverless, prefix: roll, first_row: 80, with: {run_row: 6}}]
  - id: start-button
    title: {en: 15. Start button let go, zh: 15. 发车按钮过早松开}
    setup: *waiting
    steps:
      - {use: cab-in-mode, prefix: start, with: {mode: ATO}}
      - action: {en: Only tap the start button, zh: 短按发车按钮}
        do: {command: vehicle.tap_start_button}
        expect:
          - {use: emergency-stop, prefix: start, with: {row: 86}}
          - {use: brake-explained, prefix: start, with: {row: 87, reason: start_aborted}}
          - {use: brake-on-dmi, prefix: start, with: {row: 88, reason: start_aborted}}
          - {use: brake-keeps-both, prefix: start, first_row: 89, with: {mode: ATO}}
      - {use: brake-acknowledged, prefix: start, with: {row: 91}}
  - id: train-door
    title: {en: 16. A train door opens, zh: 16. 车门打开}
    setup: *running
    steps:
      - use: braked-while-fault-lasts
        prefix: door
        first_row: 92
        with: {inject: vehicle.inject_fault, clear: vehicle.clear_fault, fault: door_loop_open,
               action: {en: Make a door report open on the move, zh: 运行中使一扇车门报打开}}
  - id: platform-door
    title: {en: 17. A platform door opens, zh: 17. 站台门打开}
    setup: *waiting
    steps: [{use: braked-by-platform-door, prefix: psd, first_row: 98}]
  - id: authority-withdrawn
    title: {en: 19. Authority pulled back, zh: 19. 移动授权回撤}
    setup: *running
    steps:
      - {use: braked-while-fault-lasts, prefix: withdrawn, first_row: 104,
         with: {fault: authority_withdrawn,
                action: {en: Pull the authority back too far to stop, zh: 回撤移动授权，使列车无法在终点前停下}}}
  - id: position-rrm
    title: {en: "20. Position lost, with RRM", zh: 20. 定位丢失，进入 RRM}
    setup: *running
    steps: [{use: recovered-in-rrm, prefix: rrm, first_row: 110}]
  - id: position-staff
    title: {en: "20. Position lost, without RRM", zh: 20. 定位丢失，RRM 不可用}
    setup: *running
    steps:
      - action: {en: Make RRM unavailable, zh: 使 RRM 不可用}
        do: {command: signalling.inject_train_fault, args: {fault: rrm_unavailable}}
        expect:
          - id: no-rrm
            text: {en: The fault is there, zh: 故障已设置}
            point: signalling.train_fault_present
            args: {fault: rrm_unavailable}
            becomes: true
            within: $response_time
      - {use: position-lost-on-the-move, prefix: lost, first_row: 110}
      - {use: staff-walk-to-train, prefix: lost, with: {row: 117}}
      - {use: driven-to-platform, prefix: lost, with: {row: 118, mode: RM}}
  - id: authority-invalid
    title: {en: 21. Authority invalid, zh: 21. 移动授权失效}
    setup: *running
    steps:
      - {use: braked-while-fault-lasts, prefix: invalid, first_row: 119,
         with: {fault: authority_invalid, action: {en: Let the authority lapse, zh: 使移动授权失效}}}
  - id: dmi
    title: {en: 22. DMI fails, zh: 22. DMI 故障}
    setup: *waiting
    steps: [{use: braked-by-dmi-fault, prefix: dmi, first_row: 125}]
  - id: zone-controller
    title: {en: 23. Ordered by the ZC, zh: 23. ZC 下发紧急制动}
    setup: *running
    steps:
      - {use: braked-while-fault-lasts, prefix: zc, first_row: 131,
         with: {fault: zc_brake_order, action: {en: Have the ZC order an emergency brake, zh: 使 ZC 下发紧急制动}}}
  - id: no-mode
    title: {en: 24. Moving in NOM, zh: 24. NOM 下移动}
    setup: *waiting
    steps: [{use: braked-without-mode, prefix: nom, first_row: 137}]
  - id: both-keys
    title: {en: 25. Both keys on, zh: 25. 两种钥匙同时激活}
    setup: *running
    steps:
      - action: {en: Turn the driver's key while the virtual key is on, zh: 虚拟钥匙激活时打开司机钥匙}
        do: {command: vehicle.turn_on, args: {switch: driver_key}}
        expect:
          - {use: emergency-stop, prefix: keys, with: {row: 142}}
          - {use: brake-explained, prefix: keys, with: {row: 143, reason: driver_key}}
          - {use: brake-on-dmi, prefix: keys, with: {row: 144, reason: driver_key}}
          - {use: brake-keeps-position, prefix: keys, with: {row: 145}}
          - {use: brake-drops-mode, prefix: keys, with: {row: 146}}
      - {use: staff-walk-to-train, prefix: keys, with: {row: 147}}
      - {use: driven-to-platform, prefix: keys, with: {row: 148, mode: CM}}
  - id: remote
    title: {en: 26. Ordered from the ATS, zh: 26. 远程紧急制动}
    setup: *running
    steps:
      - action: {en: Apply the emergency brake from the ATS, zh: 在 ATS 上施加紧急制动}
        do: {command: signalling.apply_remote_brake}
        expect:
          - {use: emergency-stop, prefix: remote, with: {row: 149}}
          - {use: brake-explained, prefix: remote, with: {row: 150, reason: remote}}
          - {use: brake-on-dmi, prefix: remote, with: {row: 151, reason: remote}}
          - {use: brake-keeps-mode, prefix: remote, with: {row: 152}}
      - action: {en: Release it from the ATS, zh: 在 ATS 上缓解}
        do: {command: signalling.release_remote_brake}
        expect: [{use: brake-lifts-and-runs, prefix: remote, first_row: 153}]
  - id: obstacle-detection
    title: {en: 29. Obstacle detection fails, zh: 29. 障碍物检测故障}
    setup: *running
    steps: [{use: braked-by-detector-fault, prefix: detector, first_row: 155}]
  - id: release-speed
    title: {en: 30. Release speed exceeded, zh: 30. 超过开口速度}
    setup: *running
    steps:
      - {use: over-release-speed, prefix: release}
      - action: &faster {en: Force it above the release speed, zh: 使列车超过开口速度}
        do: {command: vehicle.force_overspeed}
        expect:
          - {use: emergency-stop, prefix: release, with: {row: 162, within: $departure_window}}
          - {use: brake-explained, prefix: release, with: {row: 163, reason: release_speed}}
          - {use: brake-on-dmi, prefix: release, with: {row: 164, reason: release_speed}}
          - {use: brake-keeps-both, prefix: release, first_row: 165}
          - {use: brake-lifts-and-resumes, prefix: release, with: {row: 167, run_row: 168}}
  - id: release-speed-cm
    title: {en: 30. Release speed exceeded in CM, zh: 30. CM 下超过开口速度}
    setup: *waiting
    steps:
      - {use: driven-into-section, prefix: release-cm, with: {mode: CM}}
      - {use: over-release-speed, prefix: release-cm}
      - action: *faster
        do: {command: vehicle.force_overspeed}
        expect: [{use: emergency-stop, prefix: release-cm, with: {row: 169, within: $departure_window}}]
      - {use: brake-acknowledged, prefix: release-cm, with: {row: 169}}
  - id: stop-button
    title: {en: 31. Emergency stop button, zh: 31. 紧急停车按钮}
    setup: *waiting
    steps: [{use: braked-by-stop-button, prefix: button, first_row: 170}]
  - id: bogie
    title: {en: 32. Major bogie fault, zh: 32. 转向架重故障}
    setup: *running
    steps:
      - use: braked-while-fault-lasts
        prefix: bogie
        first_row: 176
        with: {inject: vehicle.inject_fault, clear: vehicle.clear_fault, fault: brake_major_fault,
               alarm: brake_rate_unavailable, action: {en: Cause a major bogie fault, zh: 模拟转向架重故障}}
  - id: jogging
    title: {en: 34. Jogging fails, zh: 34. 跳跃异常}
    setup: [{command: signalling.place_before_platform}, {command: signalling.reserve_section},
            {command: signalling.reserve_platform, of: ahead}]
    steps: [{use: braked-by-failed-jog, prefix: jog, first_row: 182}]
  - id: ato
    title: {en: 36. ATO fails, zh: 36. ATO 故障}
    setup: *running
    steps:
      - action: {en: Fail the ATO, zh: 使 ATO 故障}
        do: {command: signalling.inject_train_fault, args: {fault: ato_fault}}
        expect:
          - {use: emergency-stop, prefix: ato, with: {row: 190}}
          - {use: brake-explained, prefix: ato, with: {row: 191, reason: ato_fault}}
          - {use: brake-on-dmi, prefix: ato, with: {row: 192, reason: ato_fault}}
          - {use: brake-keeps-both, prefix: ato, first_row: 193}
      - action: {en: Restore the ATO, zh: 恢复 ATO}
        do: {command: signalling.clear_train_fault, args: {fault: ato_fault}}
        expect: [{use: brake-lifts-and-runs, prefix: ato, first_row: 195}]
  - id: atp-restored
    title: {en: 37. ATP cut back in, zh: 37. ATP 切除后恢复}
    setup: *waiting
    steps: [{use: braked-by-atp-cut-in, prefix: atp, first_row: 197}]
  - id: unauthorised
    title: {en: 38. Area not authorised, zh: 38. 区域无全自动授权}
    setup: *running
    steps:
      - action: {en: Revoke the FAM authorisation of $section, zh: 取消 $section 的全自动授权}
        do: {command: signalling.revoke_section_fao}
        expect:
          - {use: emergency-stop, prefix: area, with: {row: 202}}
          - {use: brake-on-dmi, prefix: area, with: {row: 203, reason: fao_revoked}}
          - {use: brake-keeps-both, prefix: area, first_row: 204}
      - action: {en: Restore the authorisation, zh: 恢复授权}
        do: {command: signalling.grant_section_fao}
        expect: [{use: brake-lifts-and-runs, prefix: area, first_row: 206}]
  - id: turnback
    title: {en: 39. Turn-back times out, zh: 39. 折返超时}
    setup:
      - {command: signalling.place_before_platform, of: terminus}
      - {command: signalling.plan_front_turnback, of: terminus}
    steps: [{use: braked-by-stalled-turnback, prefix: turnback, first_row: 208}]
