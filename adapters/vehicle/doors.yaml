# Single train doors: isolation, obstacles, the emergency release, and the door that staff use.
adapter: vehicle

enums:
  train_door_fault:
    limit_switch_open: {en: limit switch S1 disconnected, zh: S1 行程开关断开}
  train_door_lamp:
    "off": {en: dark, zh: 熄灭}
    red: {en: steady red, zh: 红灯常亮}
    yellow: {en: steady yellow, zh: 黄灯常亮}
  train_side:
    walkway: {en: walkway side, zh: 疏散侧}
    far: {en: side away from the walkway, zh: 非疏散侧}
  door_face:
    outside: {en: outside, zh: 车外}
    inside: {en: inside, zh: 车内}

points:
  door_state:
    of: train
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Train door $door on the vehicle's display, zh: 车辆屏显示的 $door 号车门状态}
  abnormal_doors: {of: train, type: integer, text: {en: Train doors that are not normal, zh: 状态异常的车门数量}}
  doors_out_of_use: {of: train, type: integer, text: {en: Train doors that are kept shut, zh: 不参与开关的车门数量}}
  door_lamp:
    of: train
    type: enum
    values: train_door_lamp
    args: {door: {type: text}}
    text: {en: The lamp over train door $door, zh: $door 号车门上方的指示灯}
  door_fully_open:
    of: train
    type: bool
    args: {door: {type: text}}
    text: {en: Train door $door is fully open, zh: $door 号车门完全打开}
    text_false: {en: Train door $door is not fully open, zh: $door 号车门未完全打开}
  closing_attempts:
    of: train
    type: integer
    args: {door: {type: text}}
    text: {en: Failed attempts of train door $door to close, zh: $door 号车门关门失败的次数}
  door_fault_present:
    of: train
    type: bool
    args: {fault: {type: enum, values: train_door_fault}, door: {type: text}}
    text: {en: "Train door $door has the fault: $fault", zh: $door 号车门存在故障：$fault}
    text_false: {en: "Train door $door does not have the fault: $fault", zh: $door 号车门无此故障：$fault}
  isolation_unanswered:
    of: train
    type: bool
    text: {en: The vehicle reports that the CC has not answered a door isolation, zh: 车辆报车门隔离未获 CC 应答}
    text_false: {en: The vehicle does not report that the CC has not answered a door isolation, zh: 车辆未报“车门隔离未获 CC 应答”}
  release_alarm:
    of: train
    type: bool
    text: {en: The vehicle's display reports an emergency door release, zh: 车辆屏报车门紧急解锁}
    text_false: {en: The vehicle's display does not report an emergency door release, zh: 车辆屏未报车门紧急解锁}
  release_requested:
    of: train
    type: bool
    args: {door: {type: text}}
    text: {en: Train door $door asks for an emergency release, zh: $door 号车门有紧急解锁申请}
    text_false: {en: Train door $door does not ask for an emergency release, zh: $door 号车门无紧急解锁申请}
  release_prompt:
    of: train
    type: bool
    text: {en: The vehicle's display asks whether to allow the door release, zh: 车辆屏询问是否同意紧急解锁}
    text_false: {en: The vehicle's display does not ask whether to allow the door release, zh: 车辆屏未询问是否同意紧急解锁}
  release_enabled:
    of: train
    type: bool
    args: {side: {type: enum, values: train_side}}
    text: {en: The doors on the $side may be unlocked by hand, zh: $side车门允许手动解锁}
    text_false: {en: The doors on the $side may not be unlocked by hand, zh: $side车门不允许手动解锁}
  release_lamps_on:
    of: train
    type: bool
    args: {side: {type: enum, values: train_side}}
    text: {en: All green release lamps on the $side are lit, zh: $side解锁绿灯全部点亮}
    text_false: {en: Not all green release lamps on the $side are lit, zh: $side解锁绿灯未全部点亮}
  boarding_lamps_on:
    of: train
    type: bool
    text: {en: The boarding lamps show steady green, zh: 登乘指示灯绿色常亮}
    text_false: {en: The boarding lamps do not show steady green, zh: 登乘指示灯未亮绿灯}
  boarding_lamp_on:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The boarding lamp at $cab shows steady green, zh: $cab 端登乘指示灯绿色常亮}
    text_false: {en: The boarding lamp at $cab does not show steady green, zh: $cab 端登乘指示灯未亮绿灯}
  staff_door_open:
    of: train
    type: bool
    text: {en: The staff door is open, zh: 登乘门打开}
    text_false: {en: The staff door is not open, zh: 登乘门未打开}

commands:
  isolate_door:
    of: train
    args: {door: {type: text}}
    text: {en: Isolate train door $door with its key, zh: 用钥匙隔离 $door 号车门}
    undo: restore_door
  restore_door:
    of: train
    args: {door: {type: text}}
    text: {en: Put train door $door back into service, zh: 在车上解除 $door 号车门的隔离}
    readback: {point: door_state, is: normal}
  inject_door_fault:
    of: train
    args: {fault: {type: enum, values: train_door_fault}, door: {type: text}}
    text: {en: "Simulate at train door $door: $fault", zh: 在 $door 号车门模拟：$fault}
    undo: clear_door_fault
  clear_door_fault:
    of: train
    args: {fault: {type: enum, values: train_door_fault}, door: {type: text}}
    text: {en: "Repair at train door $door: $fault", zh: 排除 $door 号车门上模拟的故障：$fault}
    readback: {point: door_fault_present, is: false}
  obstruct_door:
    of: train
    args: {door: {type: text}}
    text: {en: Hold the test block in train door $door, zh: 在 $door 号车门处放入防夹试块}
    undo: clear_doorway
  clear_doorway:
    of: train
    args: {door: {type: text}}
    text: {en: Take the test block out of train door $door, zh: 取出 $door 号车门处的防夹试块}
  pull_release_handle:
    of: train
    args: {door: {type: text}}
    text: {en: Pull the release handle of door $door to its request position, zh: 将 $door 号车门的紧急解锁手柄拉到申请位}
    undo: reset_door_release
  return_release_handle:
    of: train
    args: {door: {type: text}}
    text: {en: Put the release handle of door $door back, zh: 将 $door 号车门的紧急解锁手柄扳回}
  reset_door_release:
    of: train
    args: {door: {type: text}}
    text: {en: Put the handle of door $door back and reset its release on the train, zh: 扳回 $door 号车门的紧急解锁手柄，并在车上复位紧急解锁}
    readback: {point: release_requested, is: false}
  answer_release:
    of: train
    args: {answer: {type: enum, values: answer}}
    text: {en: "In the cab, $answer the door release", zh: 在司机室$answer紧急解锁申请}
    hazard: true
  open_door_by_hand:
    of: train
    args: {door: {type: text}, side: {type: enum, values: train_side}}
    text: {en: Try to unlock door $door on the $side and pull it open, zh: 试着解锁并拉开$side $door 号车门}
    undo: shut_door_by_hand
    hazard: true
  shut_door_by_hand:
    of: train
    args: {door: {type: text}}
    text: {en: See that door $door is shut on both sides, zh: 关好两侧的 $door 号车门}
    readback: {point: door_open, is: false}
  open_staff_door:
    of: train
    args: {side: {type: enum, values: door_face}}
    text: {en: Work the release of the staff door (door 1 or 2 of a cab car) from $side, zh: 从$side操作登乘门（Tc 车 1 或 2 号门）的解锁开关}
    undo: close_staff_door
  close_staff_door:
    of: train
    text: {en: Close the staff door, zh: 关好登乘门}
    readback: {point: staff_door_open, is: false}

params:
  staff_door_supply_time:
    default: 90 s
    text: {en: Time after sleep by which the electric door release is dead, zh: 休眠后车门电解锁失效的时间}
    source: DBJ33-FAO B.40.1
