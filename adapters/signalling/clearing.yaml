# Clearing a train of passengers.
adapter: signalling

enums:
  clearing:
    none: {en: none, zh: 无}
    planned: {en: planned, zh: 计划清客}
    temporary: {en: ordered for one train, zh: 临时清客}
  message:
    clearing: {en: all passengers leave the train, zh: 清客}

points:
  platform_clearing:
    of: platform
    type: enum
    values: clearing
    text: {en: Clearing mark of the platform on the ATS, zh: ATS 站台清客标志}
  train_clearing:
    of: train
    type: enum
    values: clearing
    text: {en: Clearing mark beside the train number on the ATS, zh: ATS 车次窗清客标志}

commands:
  plan_clearing:
    of: platform
    text: {en: Load a timetable in which trains are cleared at $platform, zh: 加载在 $platform 清客的运行图}
  waive_clearing:
    of: platform
    text: {en: Waive the planned clearing at $platform for the next train, zh: 对下一列车取消 $platform 的计划清客}
    hazard: true
  order_clearing:
    of: platform
    text: {en: Order a clearing at $platform on the ATS, zh: 在 ATS 上对 $platform 设置临时清客}
    undo: cancel_clearing
  cancel_clearing:
    of: platform
    text: {en: Cancel the clearing ordered at $platform, zh: 取消 $platform 的临时清客}
    hazard: true
    readback: {point: platform_clearing, is: none}
  confirm_clearing:
    of: train
    text: {en: Confirm on the ATS that the train is empty, zh: 在 ATS 上远程确认清客}
    hazard: true
  press_clearing_button:
    of: platform
    text: {en: Press the clearing confirmation button at $platform, zh: 按下 $platform 的清客确认按钮}
    hazard: true
