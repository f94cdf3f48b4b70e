# The day's timetable, and the order of trains that share a stabling track.
adapter: signalling

enums:
  alarm:
    plan_conflict: {en: the two berths of a track conflict in the plan, zh: A、B 股出入库计划冲突}

points:
  timetable: {type: text, text: {en: Timetable loaded in the ATS, zh: ATS 当前加载的运行图}}
  timetable_sent: {type: text, text: {en: Timetable last sent to the ISCS, zh: 最近发往 ISCS 的时刻表}}

commands:
  load_timetable:
    args: {name: {type: text}}
    text: {en: Load the timetable $name by hand, zh: 手动加载运行图 $name}
    undo: restore_timetable
    hazard: true
  schedule_timetable:
    args: {name: {type: text}}
    text: {en: Make $name the day's timetable and let the day begin, zh: 将 $name 定为当日运行图并等待加载时刻}
    undo: restore_timetable
    hazard: true
  restore_timetable:
    text: {en: See that the timetable from before the test is loaded, zh: 确认已恢复测试前的运行图}
    hazard: true
  stable_behind:
    of: train
    args: {other: {type: text}}
    text: {en: Stable train $train in the inner berth behind train $other, zh: 将列车 $train 停在列车 $other 所在股道的里侧列位}
    hazard: true
  plan_arrival:
    of: train
    args: {order: {type: integer}}
    text: {en: Plan the train to return to its berth as number $order, zh: 在当日计划中将列车排为第 $order 位回到原列位}
