# Train doors and platform doors as the signalling sees and commands them, and the buttons on a platform.
adapter: signalling

enums:
  door_state:
    normal: {en: normal, zh: 正常}
    isolated: {en: isolated, zh: 故障隔离}
    paired: {en: kept shut for the isolated door that it faces, zh: 对位隔离}
    obstructed: {en: obstructed, zh: 防夹}
    fault: {en: faulty, zh: 故障}
  door_order:
    open: {en: open, zh: 开门}
    close: {en: close, zh: 关门}
  alarm:
    psd_fault: {en: platform door fault, zh: 站台门故障}
    emergency_stop: {en: emergency stop button pressed, zh: 紧急停车按钮按下}
    isolation_failed: {en: door isolation failed, zh: 隔离失败}
    door_obstructed: {en: door obstructed, zh: 防夹}
    doors_fail_to_open: {en: no train door opens, zh: 全列车门打不开}
    doors_fail_to_close: {en: no train door closes, zh: 全列车门关不上}
    door_release: {en: emergency door release, zh: 车门紧急解锁}
    intercom: {en: passenger intercom call, zh: 乘客紧急对讲}
  brake_reason:
    psd_not_locked: {en: platform doors not closed and locked, zh: 站台门未关闭锁紧}
    emergency_stop: {en: emergency stop button pressed, zh: 紧急停车按钮按下}
    door_release: {en: emergency door release, zh: 车门紧急解锁}
  prompt:
    door_release: {en: "allow the emergency door release?", zh: 是否同意紧急解锁}
  onboard_fault:
    door_ack_lost: {en: the train's answer to a paired isolation is lost, zh: 车门对位隔离的回执丢失}
    isolation_request_lost: {en: the request for a paired isolation is lost, zh: 发往车辆的对位隔离请求丢失}
    cc_door_feedback_lost: {en: the CC does not answer a report of an isolated door, zh: CC 不应答车门隔离信息}
    open_wire_cut: {en: the CC's door-open output is disconnected, zh: CC 开门输出线断开}
    close_wire_cut: {en: the CC's door-close output is disconnected, zh: CC 关门输出线断开}

points:
  dmi_door_status:
    of: train
    type: enum
    values: door_status
    text: {en: Train doors on the DMI, zh: DMI 显示的车门状态}
  dmi_psd_status:
    of: train
    type: enum
    values: door_status
    text: {en: Platform doors on the DMI, zh: DMI 显示的站台门状态}
  train_door_state:
    of: train
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Train door $door on the central ATS, zh: 中央 ATS 显示的 $door 号车门状态}
  door_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}, door: {type: text}}
    text: {en: "The ATS lists for train door $door: $alarm", zh: ATS 列车明细中 $door 号车门报：$alarm}
    text_false: {en: "The ATS does not list for train door $door: $alarm", zh: ATS 列车明细中 $door 号车门未报：$alarm}
  door_alarm_count:
    of: train
    type: integer
    args: {alarm: {type: enum, values: alarm}}
    text: {en: Train doors that the ATS lists with "$alarm", zh: ATS 上报“$alarm”的车门数量}
  door_commands:
    of: train
    type: integer
    args: {order: {type: enum, values: door_order}}
    text: {en: Pulses on the CC's $order output at this stop, zh: 本次停站 CC $order输出端的脉冲数}
  dmi_release_prompt:
    of: train
    type: bool
    text: {en: The DMI asks whether to allow the door release, zh: DMI 询问是否同意紧急解锁}
    text_false: {en: The DMI does not ask whether to allow the door release, zh: DMI 未询问是否同意紧急解锁}
  full_service_brake:
    of: train
    type: bool
    text: {en: The DMI shows the full service brake, zh: DMI 显示最大常用制动（FSB）}
    text_false: {en: The DMI does not show the full service brake, zh: DMI 未显示最大常用制动（FSB）}
  past_platform:
    of: [train, platform]
    type: number
    unit: m
    text: {en: Distance of the train's front beyond the end of $platform, zh: 车头驶出 $platform 端部的距离}
  local_platform_held:
    of: platform
    type: bool
    text: {en: The station ATS shows a hold, zh: 车站 ATS 显示站台扣车}
    text_false: {en: The station ATS does not show a hold, zh: 车站 ATS 未显示站台扣车}
  emergency_stop_pressed:
    of: platform
    type: bool
    text: {en: The emergency stop of $platform is in force, zh: $platform 紧急停车生效中}
    text_false: {en: The emergency stop of $platform is not in force, zh: $platform 紧急停车未生效}

commands:
  isolate_door:
    of: train
    args: {door: {type: text}}
    text: {en: Isolate train door $door from the ATS, zh: 在 ATS 上远程隔离 $door 号车门}
    undo: vehicle.restore_door
  reset_door_release:
    of: train
    text: {en: Reset the train's emergency door release from the ATS, zh: 在 ATS 上复位该车的紧急解锁}
    hazard: true
  clear_psd_alarm:
    of: platform
    text: {en: Clear the platform door alarm of $platform on the ATS, zh: 在 ATS 上解除 $platform 的站台门报警}
    hazard: true
  press_open_button:
    of: platform
    text: {en: Press the open button on $platform, zh: 按下 $platform 的开门按钮}
    undo: press_close_button
  press_close_button: {of: platform, text: {en: Press the close button on $platform, zh: 按下 $platform 的关门按钮}, hazard: true}
  press_emergency_stop:
    of: platform
    text: {en: Press the emergency stop button of $platform, zh: 按下 $platform 的紧急停车按钮}
    undo: reset_emergency_stop
  reset_emergency_stop:
    of: platform
    text: {en: Cancel the emergency stop of $platform, zh: 取消 $platform 的紧急停车}
    readback: {point: emergency_stop_pressed, is: false}
    hazard: true

params:
  release_timeout:
    default: 60 s
    text: {en: Time after which an unanswered door release is allowed, zh: 紧急解锁申请无应答而自动放行的时间}
    source: DBJ33-FAO B.29.1-2, E.2.1
  release_timeout_latest:
    default: 70 s
    text: {en: Time by which an unanswered door release must be allowed, zh: 紧急解锁申请无应答时最迟放行的时间}
    source: faoctl allowance on the 60 s of DBJ33-FAO B.29.1-2
  first_car_out:
    default: 20 m
    text: {en: How far the front is beyond a platform when the first car has left, zh: 首节车驶出站台时车头越过端部的距离}
    source: faoctl default for cars of 20 m
  last_car_in:
    default: 100 m
    text: {en: How far the front is beyond a platform when only the last car is in, zh: 仅末节车在站台时车头越过端部的距离}
    source: faoctl default for six cars of 20 m
  platform_cleared:
    default: 120 m
    text: {en: How far the front is beyond a platform when the whole train has left, zh: 全列驶出站台时车头越过端部的距离}
    source: faoctl default for six cars of 20 m
  dwell_and_departure:
    default: 100 s
    text: {en: Time from the doors opening to the train moving off, zh: 从开门到动车的时间}
    source: faoctl allowance; the standard sets none
  following_time:
    default: 6 min
    text: {en: Time for the next train to leave the station before and call, zh: 后车从前一站发车至到站开门的时间}
    source: faoctl allowance; the standard sets none
  closing_attempts:
    default: 3
    text: {en: Attempts of an obstructed door before it stays open, zh: 遇障碍物后保持打开前的关门次数}
    source: DBJ33-FAO B.31.1-1, D.29.1
  try_time:
    default: 5 s
    text: {en: How long to watch that a locked door does not give, zh: 确认门打不开的观察时长}
    source: faoctl allowance; the standard sets none
