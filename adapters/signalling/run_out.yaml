# From the stabling shed into service.
adapter: signalling

enums:
  train_role:
    none: {en: none, zh: 无}
    passenger: {en: passenger train, zh: 载客列车}
    inspection: {en: inspection train, zh: 轧道车}
    spare: {en: spare, zh: 备用车}
  alarm:
    plan_mismatch: {en: out of step with the plan, zh: 与计划不一致}

points:
  train_role: {of: train, type: enum, values: train_role, text: {en: Kind of train on the ATS, zh: ATS 标识的列车类别}}
  departure_forecast:
    of: train
    type: bool
    text: {en: The ATS lists the train's coming departure from the depot, zh: ATS 出入段预告中列有该车}
    text_false: {en: The ATS does not list the train's coming departure from the depot, zh: ATS 出入段预告中没有该车}
  bound_for_platform:
    of: [train, platform]
    type: bool
    text: {en: The train is to start its service at $platform, zh: 列车出库目的地为 $platform}
    text_false: {en: The train is not to start its service at $platform, zh: 列车出库目的地不是 $platform}
  wheel_calibration:
    of: train
    type: bool
    text: {en: The CC is calibrating wheel diameters, zh: CC 正在校准轮径}
    text_false: {en: The CC is not calibrating wheel diameters, zh: CC 未在校准轮径}
  signal_manual:
    of: zone
    type: bool
    text: {en: The track's exit signal is worked by hand, zh: 出库信号机为人工控制}
    text_false: {en: The track's exit signal is not worked by hand, zh: 出库信号机为自动控制}

commands:
  leave_depot:
    of: [train, platform]
    args: {notice: {type: number, unit: s}}
    text:
      en: Plan the train to leave its track in $notice and start service at $platform
      zh: 在出入库计划中安排列车 $notice 后出库，自 $platform 投入运营
    undo: cancel_departure
    hazard: true
  leave_depot_as_spare:
    of: [train, section]
    args: {notice: {type: number, unit: s}}
    text:
      en: Plan the train to leave its track in $notice and stand by in $section
      zh: 在出入库计划中安排列车 $notice 后出库，进入 $section 备用
    undo: cancel_departure
    hazard: true
  cancel_departure:
    of: train
    text: {en: "If train $train has not left yet, take its departure out of the plan", zh: 列车 $train 如尚未出库，从计划中删去此次出库}
  time_service_start:
    of: train
    args: {notice: {type: number, unit: s}}
    text: {en: Timetable the train to leave the transfer track in $notice, zh: 将列车自转换轨发车的时刻定在 $notice 后}
  plan_inspection:
    of: train
    text: {en: Mark the train as the inspection train in the day's plan, zh: 在出入库计划中将该车标为轧道车}
  depart_early:
    of: train
    text: {en: Send the train off ahead of time from the ATS, zh: 在 ATS 上对列车下达提前发车}
    hazard: true
  take_signal_over:
    of: zone
    text: {en: Put the exit signal of $zone under manual control, zh: 将 $zone 的出库信号机交人工控}
    undo: hand_signal_back
  hand_signal_back:
    of: zone
    text: {en: Return the exit signal of $zone to automatic control, zh: 将 $zone 的出库信号机交自动控}
    readback: {point: signal_manual, is: false}
    hazard: true

params:
  depot_speed:
    default: 25 km/h
    text: {en: Top speed in the depot and on the transfer track, zh: 场内及转换轨限速}
    source: DBJ33-FAO B.3.1, B.3.2
