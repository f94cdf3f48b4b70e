# Wake-up, sleep, the day's departures and runs to a stabling track.
adapter: signalling

enums:
  wake_state:
    asleep: {en: asleep, zh: 休眠}
    self_test: {en: powering up and self-testing, zh: 上电自检中}
    static_test: {en: in static tests, zh: 静态测试中}
    awake: {en: awake, zh: 已唤醒}
    failed: {en: wake-up failed, zh: 唤醒失败}
  test_result:
    not_run: {en: not run, zh: 未进行}
    running: {en: running, zh: 进行中}
    passed: {en: passed, zh: 成功}
    failed: {en: failed, zh: 失败}
  train_end:
    leading: {en: active end, zh: 激活端}
    trailing: {en: far end, zh: 对端}
  static_test:
    pantograph_up: {en: pantograph up, zh: 升弓}
    pantograph_down: {en: pantograph down, zh: 降弓}
    brake_self_test: {en: brake self-test, zh: 制动自检}
    emergency_brake: {en: emergency brake, zh: 紧急制动}
    parking_brake: {en: parking brake, zh: 停放制动}
    service_brake: {en: full service brake, zh: 100% 常用制动}
    traction: {en: traction, zh: 牵引}
    air_conditioning: {en: air conditioning, zh: 空调}
    lighting: {en: lighting, zh: 照明}
    public_address: {en: public address, zh: 广播}
    doors_left: {en: left doors, zh: 左侧车门}
    doors_right: {en: right doors, zh: 右侧车门}
    creep_channel: {en: creep channel, zh: CAM 通道}
    jog_forward: {en: forward jog, zh: 向前跳跃}
    jog_backward: {en: backward jog, zh: 向后跳跃}
  alarm:
    wake_failed: {en: wake-up failed, zh: 唤醒失败}
    wake_failed_vehicle: {en: wake-up failed (vehicle), zh: 唤醒失败（车辆）}
    wake_failed_signalling: {en: wake-up failed (signalling), zh: 唤醒失败（信号）}
    wake_failed_telecom: {en: wake-up failed (telecom), zh: 唤醒失败（通信）}
    sleep_failed: {en: sleep failed, zh: 休眠失败}
    sleep_failed_vehicle: {en: sleep failed (vehicle), zh: 休眠失败（车辆）}
    sleep_failed_signalling: {en: sleep failed (signalling), zh: 休眠失败（信号）}
  prompt:
    use_spare: {en: "use the spare train?", zh: 是否启用备用车}

points:
  wake_state:
    of: train
    type: enum
    values: wake_state
    text: {en: Wake-up state on the ATS, zh: ATS 显示的唤醒状态}
  local_wake_state:
    of: train
    type: enum
    values: wake_state
    text: {en: Wake-up state on the depot ATS, zh: 车场 ATS 显示的唤醒状态}
  wake_failure:
    of: train
    type: enum
    values: stabling_failure
    text: {en: Reason shown for the failed wake-up, zh: ATS 显示的唤醒失败原因}
  power_up_sent:
    of: train
    type: bool
    text: {en: The power-up command has gone to the train, zh: 已向车辆发出上电指令}
    text_false: {en: The power-up command has not gone to the train, zh: 未向车辆发出上电指令}
  self_test:
    of: train
    type: enum
    values: test_result
    text: {en: CC self-test on the DMI, zh: DMI 显示的 CC 自检结果}
  static_tests:
    of: train
    type: enum
    values: test_result
    args: {end: {type: enum, values: train_end}}
    text: {en: Static tests at the $end, zh: $end静态测试}
  static_test:
    of: train
    type: enum
    values: test_result
    args: {test: {type: enum, values: static_test}, end: {type: enum, values: train_end}}
    text: {en: Static test of the $test at the $end, zh: $end$test测试}
  sleep_not_allowed:
    of: train
    type: bool
    text: {en: The train reports that it may not sleep, zh: 车辆报告禁止休眠}
    text_false: {en: The train reports nothing that forbids sleep, zh: 车辆未报告禁止休眠}
  sleep_failure:
    of: train
    type: enum
    values: stabling_failure
    text: {en: Reason shown for the failed sleep, zh: ATS 显示的休眠失败原因}
  sleep_requested:
    of: train
    type: bool
    text: {en: The CC has asked the vehicle to sleep, zh: CC 已向车辆请求休眠}
    text_false: {en: The CC has not asked the vehicle to sleep, zh: CC 未向车辆请求休眠}
  sleep_command_sent:
    of: train
    type: bool
    text: {en: The CC has told the vehicle to sleep, zh: CC 已向车辆发出休眠指令}
    text_false: {en: The CC has not told the vehicle to sleep, zh: CC 未向车辆发出休眠指令}
  trip:
    of: train
    type: integer
    text: {en: Place in the order of departures (0 for none), zh: 出库顺位（0 为无计划）}
  bound_for_zone:
    of: [train, zone]
    type: bool
    text: {en: The train's destination is $zone, zh: 列车目的地为 $zone}
    text_false: {en: The train's destination is not $zone, zh: 列车目的地不是 $zone}

commands:
  schedule_wake_up:
    of: train
    text: {en: "Set a wake-up time for the train in the timetable, and wait for it", zh: 在时刻表中为列车设定唤醒时刻，并等到该时刻}
    hazard: true
  wake_up: {of: train, text: {en: Wake the train from the ATS, zh: 在 ATS 上远程唤醒列车}, hazard: true}
  plan_sleep:
    of: train
    text: {en: Plan the train to sleep once it is stabled, zh: 在 ATS 计划中安排列车停稳后自动休眠}
    hazard: true
  sleep: {of: train, text: {en: Put the train to sleep from the ATS, zh: 在 ATS 上远程休眠列车}, hazard: true}
  move_out_of_window:
    of: train
    text: {en: Shunt the sleeping train out of the wake-up window, zh: 将休眠列车移出唤醒窗}
    undo: move_into_window
    hazard: true
  move_into_window:
    of: train
    text: {en: Shunt the train back into the wake-up window, zh: 将列车移回唤醒窗}
    readback: {point: on_mark, is: true}
    hazard: true
  plan_trip:
    of: train
    args: {trip: {type: integer}}
    text: {en: Give the train departure number $trip in the day's plan, zh: 在当日计划中将列车排为第 $trip 位出库}
  plan_spare:
    of: train
    args: {spare: {type: text}}
    text: {en: Name train $spare as the spare for train $train, zh: 将列车 $spare 设为列车 $train 的备用车}
  replace_train:
    of: train
    args: {spare: {type: text}}
    text: {en: "On the ATS, hand the trip of train $train to train $spare", zh: 在 ATS 上指定列车 $spare 替开列车 $train}
    hazard: true
  send_to_zone:
    of: [train, zone]
    text: {en: Give the train the destination code of $zone, zh: 为列车设置开往 $zone 的目的地码}
    hazard: true
  return_to_depot:
    of: [train, zone]
    text: {en: "Start the train's planned run into the depot, to $zone", zh: 执行列车回库至 $zone 的计划}
    hazard: true

params:
  power_up_time:
    default: 120 s
    text: {en: Time from the wake-up command to the self-test results, zh: 从唤醒命令到自检完成的时间}
    source: faoctl allowance; the standard sets none
  wake_up_time:
    default: 20 min
    text: {en: "Time for a whole wake-up, static tests included", zh: 含静态测试在内的唤醒总时间}
    source: faoctl allowance; the standard sets none
  no_test_time:
    default: 5 s
    text: {en: How long to watch that no static test starts, zh: 确认未开始静态测试的观察时长}
    source: faoctl allowance; the standard sets none
  sleep_time:
    default: 5 min
    text: {en: Time from the sleep command to low voltage off, zh: 从休眠命令到低压断电的时间}
    source: set by the project (DBJ33-FAO B.2.1)
  wake_up_success_rate:
    default: 98 %
    text: {en: Least share of wake-ups that succeed, zh: 唤醒成功率下限}
    source: DBJ33-FAO 6.3.3 (6.2.8 allows 95 %)
  sleep_success_rate:
    default: 98 %
    text: {en: Least share of sleeps that succeed, zh: 休眠成功率下限}
    source: DBJ33-FAO 6.3.3 (6.2.8 allows 95 %)
  depot_run_time:
    default: 10 min
    text: {en: Longest run within the depot, zh: 场内最长运行时间}
    source: faoctl allowance; the standard sets none
