# Running between platforms: departures, holds, stopping on the mark and jogging.
adapter: signalling

enums:
  door_status:
    open: {en: open, zh: 打开}
    closed: {en: closed and locked, zh: 关闭且锁紧}
    not_locked: {en: not locked, zh: 未锁紧}
  alarm:
    stopped_short: {en: stopped short, zh: 欠标}
    overrun: {en: overran the jog range, zh: 冲标超限}
    jog_failed: {en: jogging failed, zh: 跳跃失败}
  prompt:
    overrun: {en: "overrun; run on to the next station?", zh: 冲标超限，是否开往下一站}
    jog_failed: {en: "jogging failed; run on to the next station?", zh: 跳跃失败，是否开往下一站}

points:
  dwell_countdown:
    of: train
    type: bool
    text: {en: The ATS is counting the dwell down, zh: ATS 正在停站倒计时}
    text_false: {en: The ATS is not counting the dwell down, zh: ATS 未进行停站倒计时}
  door_status:
    of: train
    type: enum
    values: door_status
    text: {en: Train doors on the ATS, zh: ATS 显示的车门状态}
  psd_status:
    of: platform
    type: enum
    values: door_status
    text: {en: Platform doors on the ATS, zh: ATS 显示的站台门状态}
  local_door_status:
    of: train
    type: enum
    values: door_status
    text: {en: Train doors on the station ATS, zh: 车站 ATS 显示的车门状态}
  local_psd_status:
    of: platform
    type: enum
    values: door_status
    text: {en: Platform doors on the station ATS, zh: 车站 ATS 显示的站台门状态}
  departure_request:
    of: train
    type: bool
    text: {en: The DMI shows the departure request, zh: DMI 显示发车请求}
    text_false: {en: The DMI does not show the departure request, zh: DMI 未显示发车请求}
  platform_held:
    of: platform
    type: bool
    text: {en: A hold is set at the platform, zh: 站台已设置扣车}
    text_false: {en: No hold is set at the platform, zh: 站台未设置扣车}
  stop_offset: {of: train, type: number, unit: m, text: {en: Offset set for the next stop, zh: 为下次停车设置的偏差}}
  jogging:
    of: train
    type: bool
    text: {en: The ATS shows the train as jogging, zh: ATS 显示该车正在跳跃}
    text_false: {en: The ATS does not show the train as jogging, zh: ATS 未显示该车正在跳跃}
  jog_count: {of: train, type: integer, text: {en: Jogs made at this stop, zh: 本次停站的跳跃次数}}

commands:
  schedule_departure:
    of: train
    text: {en: Timetable the train to leave in 20 s, zh: 在时刻表中安排列车 20 s 后发车}
    hazard: true
  hold_platform:
    of: platform
    text: {en: Set a hold at $platform on the ATS, zh: 在 ATS 上对 $platform 设置扣车}
    undo: release_platform
  release_platform:
    of: platform
    text: {en: Cancel the hold at $platform on the ATS, zh: 在 ATS 上取消 $platform 的扣车}
    hazard: true
    readback: {point: platform_held, is: false}
  offset_next_stop:
    of: train
    args: {offset: {type: number, unit: m}}
    text:
      en: Have the signalling staff make the next stop miss the mark by $offset (negative if short)
      zh: 请信号人员设置停车偏差，使下次停车偏离停车点 $offset（负值为欠标）
    undo: cancel_stop_offset
    hazard: true
  cancel_stop_offset:
    of: train
    text: {en: Remove the stopping offset, zh: 取消停车偏差设置}
    readback: {point: stop_offset, is: 0 m}

params:
  departure_window:
    default: 60 s
    text: {en: Latest departure after it was timetabled 20 s ahead, zh: 安排 20 s 后发车时，最迟的动车时间}
    source: faoctl allowance; the standard sets none
  run_time:
    default: 240 s
    text: {en: Longest run from one platform to the next, zh: 相邻站台间的最长运行时间}
    source: faoctl allowance; the standard sets none
  door_time:
    default: 20 s
    text: {en: Time for doors to open or close once they are due to, zh: 车门、站台门应动作后完成动作的时间}
    source: faoctl allowance; the standard sets none
  shortest_dwell:
    default: 20 s
    text: {en: Least time that the doors stay open at a stop, zh: 停站时车门至少保持打开的时间}
    source: faoctl allowance; the standard sets none
  longest_dwell:
    default: 60 s
    text: {en: Time by which a timetabled dwell is over, zh: 计划停站最迟结束的时间}
    source: faoctl allowance; the standard sets none
  departure_time:
    default: 40 s
    text: {en: Time from closed doors to moving off, zh: 关门后至动车的时间}
    source: faoctl allowance; the standard sets none
  jog_time:
    default: 120 s
    text: {en: Time to get onto the mark after a miss, zh: 未停准后完成对位的时间}
    source: faoctl allowance; the standard sets none
  jog_attempts:
    default: 3
    text: {en: Jogs before the train gives up, zh: 跳跃对位的最多次数}
    source: DBJ33-FAO 5.4.3
  jog_range_short:
    default: [-5 m, -0.5 m]
    text: {en: Stopping short by this much is corrected by jogging, zh: 以跳跃方式调整的欠标范围}
    source: DBJ33-FAO 5.4.3
  jog_range_long:
    default: [0.5 m, 5 m]
    text: {en: Overrunning by this much is corrected by jogging, zh: 以跳跃方式调整的冲标范围}
    source: DBJ33-FAO 5.4.3
  far_short:
    default: -5 m
    text: {en: Stopping further short than this is beyond jogging, zh: 超出跳跃范围的欠标界限}
    source: DBJ33-FAO 5.4.3
  far_long:
    default: 5 m
    text: {en: An overrun past this is left to the dispatcher, zh: 须由调度决定的冲标界限}
    source: DBJ33-FAO 5.4.3
  overrun_go_answer:
    default: confirm
    text: {en: The answer that sends an overrun train on, zh: 使冲标列车开往下一站的应答}
    source: "DBJ33-FAO B.21.1-2, D.56.1 (5.4.3 has it the other way round)"
  overrun_stay_answer:
    default: refuse
    text: {en: The answer that keeps an overrun train where it is, zh: 使冲标列车原地不动的应答}
    source: "DBJ33-FAO B.21.1-2, D.56.1 (5.4.3 has it the other way round)"
  creep_speed:
    default: 45 km/h
    text: {en: Top speed in creep mode, zh: 蠕动模式限速}
    source: DBJ33-FAO B.22.1-1
