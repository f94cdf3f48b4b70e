# Why the CC applies the emergency brake, and how each cause is brought about.
adapter: signalling

enums:
  onboard_fault:
    speed_sensor_fault: {en: speed sensors of the leading end fail, zh: 控车端测速故障}
    cab_activation_lost: {en: cab activation signal lost, zh: 车头激活信号丢失}
    authority_withdrawn: {en: movement authority pulled back behind the braking point, zh: 移动授权回撤至制动点之后}
    authority_invalid: {en: movement authority invalid, zh: 移动授权失效}
    zc_brake_order: {en: the zone controller orders an emergency brake, zh: ZC 下发紧急制动}
    ato_fault: {en: ATO fails, zh: ATO 故障}
    dmi_fault: {en: DMI fails, zh: DMI 故障}
    cc_brake_demand: {en: the CC demands an emergency brake that must be acknowledged, zh: CC 输出须人工确认的紧急制动}
    on_release_speed: {en: approaching a stop signal under release speed, zh: 以开口速度接近禁止信号}
    turnback_stalls: {en: the change of ends does not finish, zh: 折返换端无法完成}
  brake_reason:
    cc_failed: {en: CC failed, zh: 车载 CC 故障}
    speed_sensor_fault: {en: speed measurement failed, zh: 测速故障}
    integrity_lost: {en: train integrity lost, zh: 完整性丢失}
    cab_activation_lost: {en: cab activation lost, zh: 车头激活丢失}
    emergency_brake_failed: {en: emergency brake not proved, zh: EB 失效}
    service_brake_failed: {en: full service brake not proved, zh: FSB 失效}
    work_zone: {en: in a work zone, zh: 进入施工区域}
    overspeed: {en: overspeed, zh: 超速}
    release_speed: {en: release speed exceeded, zh: 超过开口速度}
    roll_back: {en: rolled back, zh: 后溜}
    roll_forward: {en: rolled forward, zh: 前溜}
    reversed_too_far: {en: reversed too far, zh: 退行超限}
    direction_invalid: {en: direction input invalid, zh: 方向输入非法}
    door_mode_invalid: {en: door mode input invalid, zh: 门模式输入非法}
    door_loop_open: {en: train door open, zh: 车门打开}
    start_aborted: {en: start button let go too soon, zh: 发车按钮过早松开}
    authority_withdrawn: {en: movement authority overrun, zh: 冒进移动授权}
    authority_invalid: {en: movement authority invalid, zh: 移动授权失效}
    zc_brake_order: {en: ordered by the zone controller, zh: ZC 命令}
    ato_fault: {en: ATO failed, zh: ATO 故障}
    dmi_fault: {en: DMI failed, zh: DMI 故障}
    no_mode: {en: moving without a mode, zh: 无模式移动}
    atp_restored: {en: ATP cut back in, zh: ATP 切除后恢复}
    cc_brake_demand: {en: demanded by the CC, zh: CC 输出}
    obstacle_detection_fault: {en: obstacle detection out of order, zh: 障碍物检测装置故障}
    turnback_timeout: {en: turn-back timed out, zh: 折返超时}
  alarm:
    cc_failed: {en: CC failed, zh: 车载 CC 故障}
    integrity_lost: {en: train integrity lost, zh: 完整性丢失}
    overspeed: {en: overspeed, zh: 超速}
    train_network: {en: train network lost, zh: 车辆网络中断}
  message:
    emergency_stop: {en: the train has had to stop, zh: 紧急停车}
  occupancy:
    cbtc: {en: by position report (CBTC), zh: CBTC 占用}
    fallback: {en: by track detection (fallback), zh: 后备占用}

points:
  dmi_brake_reason:
    of: train
    type: bool
    args: {reason: {type: enum, values: brake_reason}}
    text: {en: "The DMI gives this reason for the brake: $reason", zh: DMI 显示紧急制动原因：$reason}
    text_false: {en: "The DMI does not give this reason for the brake: $reason", zh: DMI 未显示紧急制动原因：$reason}
  dmi_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The DMI shows the alarm: $alarm", zh: DMI 显示报警：$alarm}
    text_false: {en: "The DMI does not show the alarm: $alarm", zh: DMI 未显示报警：$alarm}
  local_prompt:
    of: train
    type: bool
    args: {prompt: {type: enum, values: prompt}}
    text: {en: "The station or depot ATS asks: $prompt", zh: 车站或车场 ATS 弹出提示：$prompt}
    text_false: {en: "The station or depot ATS does not ask: $prompt", zh: 车站或车场 ATS 未弹出提示：$prompt}
  cc_ok:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The CC in $cab works, zh: $cab 端 CC 工作正常}
    text_false: {en: The CC in $cab does not work, zh: $cab 端 CC 工作不正常}
  cc_restarts:
    of: train
    type: integer
    args: {cab: {type: text}}
    text: {en: Restarts of the CC in $cab in this test, zh: 本次测试中 $cab 端 CC 的重启次数}
  occupancy: {of: train, type: enum, values: occupancy, text: {en: How the ATS tracks the train, zh: ATS 显示的列车占用类型}}
  work_zone_set:
    of: section
    type: bool
    text: {en: The section is a work zone, zh: 区间已设为施工区域}
    text_false: {en: The section is not a work zone, zh: 区间未设为施工区域}

commands:
  lead_with:
    of: train
    args: {cab: {type: text}}
    text: {en: Choose a run on which $cab leads train $train, zh: 安排列车 $train 以 $cab 端为头运行}
  acknowledge_brake:
    of: train
    text: {en: Press the confirm button in the cab to release the brake, zh: 在司机室按确认按钮缓解制动}
    hazard: true
  fail_cc:
    of: train
    args: {cab: {type: text}}
    text: {en: Fail both channels of the CC in $cab, zh: 使 $cab 端 CC 双系故障}
    undo: restore_cc
  restore_cc:
    of: train
    args: {cab: {type: text}}
    text: {en: Restore the CC in $cab, zh: 恢复 $cab 端 CC}
    readback: {point: cc_ok, is: true}
  set_work_zone:
    of: section
    text: {en: Set $section as a work zone on the ATS, zh: 在 ATS 上将 $section 设为施工区域}
    undo: cancel_work_zone
  cancel_work_zone:
    of: section
    text: {en: Cancel the work zone in $section, zh: 取消 $section 的施工区域}
    readback: {point: work_zone_set, is: false}
    hazard: true

params:
  turnback_timeout:
    default: 5 min
    text: {en: Time by which a stalled turn-back must be given up, zh: 折返停滞后判定超时的最长时间}
    source: faoctl allowance; the standard sets none
  occupancy_when_cut_out:
    default: fallback
    text: {en: How the ATS tracks a train whose ATC is cut out, zh: ATC 切除后 ATS 显示的列车占用类型}
    source: DBJ33-FAO D.55.1 row 2 (row 15 says CBTC)
